import { createServerJar } from 'livejar/server'
import { theme } from '../cookies'

export function POST(request: Request): Response {
  const headers = new Headers()
  const jar = createServerJar(request, { response: headers })
  jar.set(theme, jar.get(theme) === 'dark' ? 'light' : 'dark')
  return new Response(null, { status: 204, headers })
}
