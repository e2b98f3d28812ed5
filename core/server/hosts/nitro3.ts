// Nitro 3 runs on h3 2, and gives a cached handler the same event as any other. So the Nuxt module
// notes what tells them apart.
// Relies on private details of Nitro 3: `context.routeRules`, and that a cache swaps the event's request.
import type { SharedWith } from '../response.js'
import {
  isCacheable,
  isMarkedShared,
  sharedByVary,
  sharedInFront,
  type RouteRules,
} from './nitro.js'

/** Nuxt bundles its app and its server apart, so this is shared by name. */
export const NOTES: unique symbol = Symbol.for('livejar.nitro3')

export interface CacheNotes {
  /** The request as it came. A cache swaps it for one with only the headers of the cache's key. */
  readonly arrival: Request
  /** One is set once a cached handler has been called, the second for `headersOnly`. */
  isCachedOnServer?: boolean
  isCachedByHeaders?: boolean
}

export interface Nitro3Event<Notes = CacheNotes> {
  readonly req: Request
  readonly res: { readonly headers: Headers; readonly errHeaders: Headers }
  readonly context: { readonly nitro?: unknown; readonly routeRules?: RouteRules; [NOTES]?: Notes }
}

const hasLostHeaders = (request: Request, { arrival }: CacheNotes): boolean =>
  request !== arrival && [...arrival.headers.keys()].some((name) => !request.headers.has(name))

/** Takes any event of h3 2. */
export function sharedOnNitro3({ req, res, context }: Nitro3Event): SharedWith | undefined {
  if (!context?.nitro) return undefined
  if (isMarkedShared(req.headers)) return 'anyone'
  if (!isCacheable(req.method)) return undefined
  const notes = context[NOTES]
  const hasCache = notes?.isCachedOnServer || context.routeRules?.cache
  // Whatever cookies the cache has left in the request are part of its key.
  if (notes && hasCache && hasLostHeaders(req, notes)) return 'same-cookies'
  const inFront = sharedInFront(context.routeRules, (name) => res.headers.get(name))
  return inFront ?? (notes?.isCachedByHeaders ? sharedByVary(res.headers.get('vary')) : undefined)
}
