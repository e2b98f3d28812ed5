// h3 1, which Nitro and Nuxt run on.
import type { ResponseLines } from '../response.js'
import { linesOfNode, type NodeResponse } from './node.js'

/** Marks a request for a shared page. Nitro passes headers on, so its inner requests have it too. */
export const SHARED_HEADER = 'x-livejar-shared'

/** What Nitro keeps in an event's context. None is documented. */
export interface NitroContext {
  /** There from the first hook on. The rest come later. */
  readonly nitro?: unknown
  readonly cache?: { options?: { varies?: readonly string[] } }
  readonly _nitro?: { routeRules?: { isr?: unknown; cache?: false | { headersOnly?: boolean } } }
}

export interface H3v1Event {
  readonly method: string
  readonly context: NitroContext
  readonly node: {
    readonly req: { readonly headers: Record<string, string | string[] | undefined> }
    readonly res: NodeResponse
  }
}

export function isH3v1Event(target: object): target is H3v1Event {
  const { node, res, context } = target as Partial<H3v1Event> & { res?: unknown }
  return !!context && !!node?.req && node.res === res
}

/** What `handleCacheHeaders` sets. It is the only trace of a cached handler with `headersOnly`. */
const CACHED_BY_HEADERS = /^public, max-age=([1-9]\d*), s-maxage=\1$/

const variesOnCookie = (names: unknown): boolean => /(^|,)\s*cookie\s*(,|$)/i.test(String(names))

function sharedWith(event: H3v1Event): ResponseLines['sharedWith'] {
  const { req, res } = event.node
  const { nitro, cache, _nitro } = event.context
  // Only Nitro gives these a meaning. A plain h3 app may have a `cache` of its own, or be a backend
  // that was handed a Nuxt request's headers.
  if (!nitro && !_nitro) return undefined
  if (req.headers[SHARED_HEADER] || req.headers['x-nitro-prerender']) return 'anyone'
  // A cached handler gets a stand-in for the event, with the same context but no `captureError`.
  if (cache?.options && !('captureError' in event)) {
    return variesOnCookie(cache.options.varies) ? 'same-cookies' : 'anyone'
  }
  // The rest are cached in front of the server, with whatever middleware has added.
  if (!/^(GET|HEAD)$/.test(event.method)) return undefined
  const rules = _nitro?.routeRules
  if (rules?.isr || (rules?.cache && rules.cache.headersOnly)) return 'anyone'
  if (!CACHED_BY_HEADERS.test(String(res.getHeader('cache-control')))) return undefined
  return variesOnCookie(res.getHeader('vary')) ? 'same-cookies' : 'anyone'
}

export function linesOfH3v1(event: H3v1Event): ResponseLines {
  return { ...linesOfNode(event.node.res), joinsResponse: true, sharedWith: sharedWith(event) }
}
