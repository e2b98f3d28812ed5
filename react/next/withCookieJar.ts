import { NextResponse, type NextRequest } from 'next/server.js'
import type { JarOptions } from '../../core/jar/types.js'
import { linesOfHeaders } from '../../core/server/hosts/headers.js'
import { refuseLate, SET_COOKIE } from '../../core/server/response.js'
import {
  createServerJar,
  createServerJarOver,
  type ServerJar,
} from '../../core/server/serverJar.js'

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
  const jar = createServerJar(headers.get(`${OVERRIDE}cookie`), { response: headers })
  headers.set(`${OVERRIDE}cookie`, jar.getCookieHeader())
  headers.set(OVERRIDDEN, [...names.add('cookie')].join())
  // Next's own way of doing this decodes each value twice, and answers 500 on `100%`.
  headers.delete('x-middleware-set-cookie')
}

/** A copy of the response, whose headers may be immutable, with `lines` ahead of its own. */
function withCookies(request: NextRequest, response: Response, lines: string[]): Response {
  const headers = new Headers(response.headers)
  const own = headers.getSetCookie()
  headers.delete(SET_COOKIE)
  for (const line of [...lines, ...own]) headers.append(SET_COOKIE, line)
  if (headers.has('x-middleware-next') || headers.has('x-middleware-rewrite')) {
    passCookiesOn(request, headers)
  }
  return new Response(response.body, {
    status: response.status,
    statusText: response.statusText,
    headers,
  })
}

/**
 * Makes a proxy, or a route handler, from a function that gets a jar. Its writes go out with
 * whatever it returns, and the page that is then rendered already sees them.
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
    const written = linesOfHeaders(new Headers())
    let answered = false
    const jar = createServerJarOver(
      request.headers.get('cookie') ?? '',
      {
        read: written.read,
        write: (added, replaced, cookie) =>
          answered ? refuseLate(cookie) : written.write(added, replaced, cookie),
      },
      options,
    )
    let response: Response
    try {
      response = (await handler(request, jar, ...rest)) ?? NextResponse.next()
    } catch (error) {
      // Next steers a request with errors that have a digest, as `redirect()` does.
      if (!jar.getSetCookie().length || 'digest' in Object(error)) throw error
      // Next's own answer to an error would carry no cookie.
      console.error(error)
      response = new Response('Internal Server Error', { status: 500 })
    } finally {
      answered = true
    }
    const lines = jar.getSetCookie()
    return lines.length || response.headers.has(SET_COOKIE)
      ? withCookies(request, response, lines)
      : response
  }
}
