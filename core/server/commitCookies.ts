import { CookieError } from '../error.js'
import { SET_COOKIE } from './response.js'
import { COMMIT, type Committable, type ServerJar } from './serverJar.js'

/** A Response with the same content, and headers of its own. */
function copyOf(response: Response): Response {
  try {
    return new Response(response.body, response)
  } catch {
    throw new CookieError(
      'unavailable',
      'commitCookies cannot copy this response. Pass one with an unread body and a status from 200 to 599.',
    )
  }
}

/**
 * The Response to send: a copy of `response`, with the jar's cookies ahead of its own. After this,
 * a write to the jar throws `unavailable`.
 *
 * @example
 * const jar = createServerJar(request)
 * return commitCookies(jar, await next())
 */
export function commitCookies(jar: ServerJar, response: Response): Response {
  const commit = (jar as Partial<Committable> | undefined)?.[COMMIT]
  if (!commit || typeof response?.headers?.getSetCookie !== 'function') {
    throw new CookieError(
      'invalid-value',
      'commitCookies needs a jar from createServerJar, and a Response. Await a promise first.',
    )
  }
  const lines = commit(response.headers.getSetCookie())
  // Most runtimes cannot make the response to an upgrade, so it passes if it needs no cookie.
  if (response.status < 200 && !lines.length) return response
  const copy = copyOf(response)
  copy.headers.delete(SET_COOKIE)
  for (const line of lines) copy.headers.append(SET_COOKIE, line)
  return copy
}
