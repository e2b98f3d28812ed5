import { withCookieJar } from 'livejar/next'
import { NextResponse, type NextRequest } from 'next/server'
import { proxy as example } from './exampleProxy'
import { play, visit } from './play.js'

const forTests = withCookieJar(async (request, jar) => {
  const { pathname, searchParams } = request.nextUrl
  const response = NextResponse.next()
  await play('before', request.url, {
    jar: () => jar,
    set: (name, value) => response.cookies.set(name, value),
    remove: (name) => response.cookies.delete(name),
    header: (name, value) => response.headers.set(name, value),
    append: undefined,
  })
  if (searchParams.has('visit')) visit(jar)
  if (searchParams.has('echo')) jar.set('tick', String(Math.random()))
  if (pathname === '/extras/rest/guarded' && !jar.get('done')) {
    if (searchParams.has('tick')) jar.set('tick', String(Math.random()))
    return NextResponse.redirect(new URL('/extras/rest', request.url))
  }
  if (searchParams.has('secret')) jar.set('sid', 'top-secret', { httpOnly: true })
  return response
})

export const proxy = (request: NextRequest) => {
  const { pathname, searchParams } = request.nextUrl
  if (searchParams.has('ownSecret')) {
    const response = NextResponse.next()
    response.cookies.set('lang', 'fr', { expires: Date.now() + 60_000 })
    response.cookies.set('sid', 'top-secret', { httpOnly: true })
    return response
  }
  return pathname.startsWith('/extras/') || searchParams.has('visit')
    ? forTests(request)
    : example(request)
}

export const config = { matcher: '/((?!_next).*)' }
