import type { JarOptions } from '../../../core/jar/types.js'
import { isH3v1Event, type H3v1Event } from '../../../core/server/hosts/h3v1.js'
import type { CookieTarget } from '../../../core/server/hosts/target.js'
import type { CookieSource } from '../../../core/server/request.js'
import { createServerJar } from '../../../core/server/serverJar.js'
import type { ServerJar } from '../../../core/server/types.js'
import { jarOf, type NitroEvent } from './request.js'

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
  if (isH3v1Event(event)) return jarOf(event as H3v1Event as NitroEvent, options)
  return createServerJar(event.req, { ...options, response: event })
}
