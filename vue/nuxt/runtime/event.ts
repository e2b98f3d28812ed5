// An event is of h3 1 in Nitro 2, and of h3 2 in Nitro 3. This reads and writes either's request.
import { attempt } from '../../../core/attempt.js'
import { isH3v1Event, type H3v1Event } from '../../../core/server/hosts/h3v1.js'
import type { RouteRules } from '../../../core/server/hosts/nitro.js'
import { NOTES, type CacheNotes, type Nitro3Event } from '../../../core/server/hosts/nitro3.js'

export interface EventOfNitro2 extends H3v1Event {
  readonly path: string
  /** The copy behind `event.headers`, once something has asked for it. It is not documented. */
  readonly _headers?: Headers
}

export interface EventOfNitro3 extends Nitro3Event<RequestNotes> {
  readonly path: string
}

export type NitroEvent = EventOfNitro2 | EventOfNitro3

/** What the module's plugin keeps for each request of Nitro 3. */
export interface RequestNotes extends CacheNotes {
  /** The event that middleware and server routes get. */
  readonly event: EventOfNitro3
  /** Nuxt renders with a second event, which has the same request and context, and its own response. */
  page?: EventOfNitro3
  /** What inner requests name this one by. */
  id?: string
  isAnswered?: boolean
  /** In an inner request, the notes of the request that made it. */
  readonly outer?: RequestNotes | undefined
}

export const isNitro2 = (event: NitroEvent): event is EventOfNitro2 => isH3v1Event(event)

export const notesOf = (event: NitroEvent): RequestNotes | undefined =>
  isNitro2(event) ? undefined : event.context?.[NOTES]

export const requestOf = (event: NitroEvent): EventOfNitro2['node']['req'] | Request =>
  isNitro2(event) ? event.node.req : event.req

export const rulesOf = (event: NitroEvent): RouteRules | undefined =>
  isNitro2(event) ? event.context._nitro?.routeRules : event.context.routeRules

/** Sets all of these, or returns false, as a request's headers are immutable on workerd and Deno. */
function trySetting(headers: Headers, values: Record<string, string>): boolean {
  return !!attempt(() => {
    for (const [name, value] of Object.entries(values)) headers.set(name, value)
    return true
  })
}

/** Changes a request's own headers, which Nuxt copies into each inner request. */
export function setRequestHeaders(event: NitroEvent, values: Record<string, string>): void {
  if (isNitro2(event)) {
    Object.assign(event.node.req.headers, values)
    if (event._headers) trySetting(event._headers, values)
  } else if (!trySetting(event.req.headers, values)) {
    const copy = new Headers(event.req.headers)
    trySetting(copy, values)
    Object.defineProperty(event.req, 'headers', { configurable: true, value: copy })
  }
}
