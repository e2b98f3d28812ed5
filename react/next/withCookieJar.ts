// Relies on private details of Next.js: the `x-middleware-*` headers, and an error's `digest`.
import { NextResponse, type NextRequest } from 'next/server.js'
import type { JarOptions } from '../../core/jar/types.js'
import { commitCookies } from '../../core/server/commitCookies.js'
import { headersAfter } from '../../core/server/innerRequest.js'
import { createServerJar } from '../../core/server/serverJar.js'
import type { ServerJar } from '../../core/server/types.js'

type Answer = Response | null | undefined | void

// What `NextResponse.next({ request: { headers } })` sets. It cannot be called on a response that exists.
const OVERRIDDEN = 'x-middleware-override-headers'
const OVERRIDE = 'x-middleware-request-'

/** Gives the rest of this request the cookies that the browser will have after it. */
function passCookiesOn(request: NextRequest, headers: Headers): void {
  const names = new Set(headers.get(OVERRIDDEN)?.split(',') ?? request.headers.keys())
  if (!headers.has(OVERRIDDEN)) {
    request.headers.forEach((value, name) => headers.set(OVERRIDE + name, value))
  }
  const cookie = headers.get(`${OVERRIDE}cookie`) ?? ''
  for (const [name, value] of Object.entries(
    headersAfter(request, cookie, headers.getSetCookie()),
  )) {
    headers.set(OVERRIDE + name, value)
    names.add(name)
  }
  headers.set(OVERRIDDEN, [...names].join())
  // Next's own way of doing this decodes each value twice, and answers 500 on `100%`.
  headers.delete('x-middleware-set-cookie')
}

/** The response that Next would make of an error, or `undefined` if Next must handle it itself. */
function responseTo(error: unknown): Response | undefined {
  // `redirect()` and `notFound()` throw errors whose digest says what to answer.
  const digest = String((error as { digest?: unknown } | undefined)?.digest ?? '')
  const redirect = /^NEXT_REDIRECT;\w+;(.*);(3\d\d);$/s.exec(digest)
  if (redirect)
    return new Response(null, { status: +redirect[2]!, headers: { location: redirect[1]! } })
  const fallback = /^NEXT_(?:NOT_FOUND|HTTP_ERROR_FALLBACK;(\d+))$/.exec(digest)
  if (fallback) return new Response(null, { status: +(fallback[1] ?? 404) })
  // Others, such as `DYNAMIC_SERVER_USAGE`, steer a prerender.
  if (/^[A-Z]+_[A-Z]/.test(digest)) return undefined
  console.error(error)
  return new Response(null, { status: 500 })
}

/** Makes later writes throw, where there is no cookie to send. */
function close(jar: ServerJar): void {
  commitCookies(jar, new Response())
}

/**
 * Makes a proxy, or a route handler, from a function that gets a jar. Its writes go out with
 * whatever it returns or throws, and the page that is then rendered already sees them.
 *
 * @example
 * export const proxy = withCookieJar((request, jar) => {
 *   jar.set(locale, 'fr')
 * })
 */
export function withCookieJar<Rest extends unknown[] = []>(
  handler: (request: NextRequest, jar: ServerJar, ...rest: Rest) => Answer | Promise<Answer>,
  options?: JarOptions,
): (request: NextRequest, ...rest: Rest) => Promise<Response> {
  return async (request, ...rest) => {
    const jar = createServerJar(request, { ...options, response: undefined })
    let response: Response
    try {
      response = (await handler(request, jar, ...rest)) ?? NextResponse.next()
    } catch (error) {
      // Next's own answer to an error would carry no cookie.
      const answer = jar.getSetCookie().length > 0 && responseTo(error)
      if (answer) return commitCookies(jar, answer)
      close(jar)
      throw error
    }
    if (!jar.getSetCookie().length && !response.headers.has('set-cookie')) {
      close(jar)
      return response
    }
    const sent = commitCookies(jar, response)
    const { headers } = sent
    if (headers.has('x-middleware-next') || headers.has('x-middleware-rewrite')) {
      passCookiesOn(request, headers)
    }
    return sent
  }
}
