import { attempt } from '../attempt.js'
import { CookieError } from '../error.js'
import { linesOn, withSetCookie } from './fetchResponse.js'
import { COMMIT, type Committable } from './serverJar.js'
import type { ServerJar } from './types.js'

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
  const own = 'headers' in Object(response) && attempt(() => linesOn(response))
  if (!commit || !own) {
    throw new CookieError(
      'invalid-value',
      'commitCookies needs a jar from createServerJar, and a Response. Await a promise first.',
    )
  }
  const lines = commit(own)
  // Most runtimes cannot make the response to an upgrade, so it passes if it needs no cookie.
  if (response.status < 200 && !lines.length) return response
  return withSetCookie(response, lines)
}
