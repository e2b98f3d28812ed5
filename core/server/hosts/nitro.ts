// What tells, in Nitro 2 and 3 alike, that a response goes to other visitors too.
import { headerNamed } from '../request.js'
import type { SharedWith } from '../response.js'

/** Marks a request for a shared page. Nitro passes headers on, so its inner requests have it too. */
export const SHARED_HEADER = 'x-livejar-shared'

export interface RouteRules {
  isr?: unknown
  cache?: false | { headersOnly?: boolean }
}

/** What `handleCacheHeaders` sets. In Nitro 2, it is the only trace of a cached handler with `headersOnly`. */
const CACHED_BY_HEADERS = /^public, max-age=([1-9]\d*), s-maxage=\1$/

export const isMarkedShared = (headers: object): boolean =>
  !!(headerNamed(headers, SHARED_HEADER) || headerNamed(headers, 'x-nitro-prerender'))

export const isCacheable = (method: string): boolean => method === 'GET' || method === 'HEAD'

/** Who gets an answer from a cache that varies on these request headers. */
export const sharedByVary = (names: unknown): SharedWith =>
  /(^|,)\s*cookie\s*(,|$)/i.test(String(names)) ? 'same-cookies' : 'anyone'

/** For a cache in front of the server, which keeps whatever middleware has added too. */
export function sharedInFront(
  rules: RouteRules | undefined,
  responseHeader: (name: string) => unknown,
): SharedWith | undefined {
  if (rules?.isr || (rules?.cache && rules.cache.headersOnly)) return 'anyone'
  if (!CACHED_BY_HEADERS.test(String(responseHeader('cache-control')))) return undefined
  return sharedByVary(responseHeader('vary'))
}
