import { getCookieJar } from 'livejar/next'
import { cookies } from 'next/headers'
import { lang } from '../cookies'

export async function POST(request) {
  ;(await getCookieJar()).set(lang, 'fr')
  ;(await cookies()).set('own', 'yes')
  const location = (await request.text()).includes('slow') ? '/slow' : '/'
  return new Response(null, { status: 303, headers: { location } })
}
