// The manual's proxy, and the host suite's.
import { withCookieJar } from 'livejar/next'
import { NextResponse } from 'next/server'
import { proxy as fromManual } from './manualProxy'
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

export const proxy = (request) =>
  (request.nextUrl.pathname === '/play' ? forTests : fromManual)(request)
