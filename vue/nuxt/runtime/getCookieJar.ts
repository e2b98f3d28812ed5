import type { JarOptions } from '../../../core/jar/types.js'
import type { FetchHeaders } from '../../../core/server/hosts/headers.js'
import type { CookieTarget } from '../../../core/server/hosts/target.js'
import type { CookieSource } from '../../../core/server/request.js'
import type { ServerJar } from '../../../core/server/types.js'
import type { NitroEvent } from './event.js'
import { jarOf } from './request.js'

/** The event of a handler from `nuxt/server`. */
interface WebEvent {
  readonly res: { readonly headers: FetchHeaders }
}

/**
 * This request's cookies, in a server route or server middleware.
 *
 * @example
 * export default defineEventHandler((event) => getCookieJar(event).set(theme, 'dark'))
 */
export function getCookieJar(
  event: (CookieTarget | WebEvent) & { readonly req: CookieSource },
  options?: JarOptions,
): ServerJar {
  return jarOf(event as NitroEvent, options)
}
