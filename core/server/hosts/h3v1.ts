// h3 1, which Nitro 2 runs on.
// Relies on private details of Nitro 2: `context.nitro`, `_nitro` and `cache`, a cached handler's event,
// and its `Cache-Control`.
import type { ResponseLines, SharedWith } from '../response.js'
import {
  isCacheable,
  isMarkedShared,
  sharedByVary,
  sharedInFront,
  type RouteRules,
} from './nitro.js'
import { linesOfNode, type NodeResponse } from './node.js'

/** What Nitro keeps in an event's context. None is documented. */
export interface NitroContext {
  /** There from the first hook on. The rest come later. */
  readonly nitro?: unknown
  readonly cache?: { options?: { varies?: readonly string[] } }
  readonly _nitro?: { routeRules?: RouteRules }
}

export interface H3v1Event {
  readonly method: string
  readonly context: NitroContext
  readonly node: {
    readonly req: { readonly headers: Record<string, string | string[] | undefined> }
    readonly res: NodeResponse
  }
}

/** Not by its `res`, which `nuxt/server` swaps for another kind, and which h3 2 makes when it is read. */
export function isH3v1Event(target: object): target is H3v1Event {
  // An event of h3 2 has a `node` too.
  if ('runtime' in target) return false
  const { node, context } = target as Partial<H3v1Event>
  return !!context && !!node?.req && !!node.res
}

function sharedWith(event: H3v1Event): SharedWith | undefined {
  const { req, res } = event.node
  const { nitro, cache, _nitro } = event.context
  // Only Nitro gives these a meaning. A plain h3 app may have a `cache` of its own, or be a backend
  // that was handed a Nuxt request's headers.
  if (!nitro && !_nitro) return undefined
  if (isMarkedShared(req.headers)) return 'anyone'
  // A cached handler gets a stand-in for the event, with the same context but no `captureError`.
  if (cache?.options && !('captureError' in event)) return sharedByVary(cache.options.varies)
  if (!isCacheable(event.method)) return undefined
  return sharedInFront(_nitro?.routeRules, (name) => res.getHeader(name))
}

export function linesOfH3v1(event: H3v1Event): ResponseLines {
  return { ...linesOfNode(event.node.res), joinsResponse: true, sharedWith: sharedWith(event) }
}
