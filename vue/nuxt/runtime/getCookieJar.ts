import type { JarOptions } from '../../../core/jar/types.js'
import type { CookieTarget } from '../../../core/server/hosts/target.js'
import type { CookieSource } from '../../../core/server/request.js'
import { createServerJar, type ServerJar } from '../../../core/server/serverJar.js'

/**
 * This request's cookies, in a server route or server middleware.
 *
 * @example
 * export default defineEventHandler((event) => getCookieJar(event).set(theme, 'dark'))
 */
export function getCookieJar(
  event: CookieTarget & { readonly req: CookieSource },
  options?: JarOptions,
): ServerJar {
  return createServerJar(event.req, { ...options, response: event })
}
