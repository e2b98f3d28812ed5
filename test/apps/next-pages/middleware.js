// The manual's middleware, under the name that Next.js 14 and 15 use, and the host suite's.
import { withCookieJar } from 'livejar/next'
import { NextResponse } from 'next/server'
import { middleware as fromManual } from './manualMiddleware'
import { play } from './play.js'

const forTests = withCookieJar(async (request, jar) => {
  const response = NextResponse.next()
  await play('before', request.url, {
    jar: () => jar,
    set: (name, value) => response.cookies.set(name, value),
    remove: (name) => response.cookies.delete(name),
    header: (name, value) => response.headers.set(name, value),
  })
  return response
})

export const middleware = (request) =>
  (request.nextUrl.pathname === '/play' ? forTests : fromManual)(request)
