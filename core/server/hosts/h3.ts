// h3 2. Version 1 writes to the Node response.
// Relies on private details of h3 2: the symbol behind `event.res`.
import {
  refuseLate,
  SET_COOKIE,
  toLines,
  union,
  withoutLines,
  type ResponseLines,
} from '../response.js'
import { linesOfHeaders, type FetchHeaders } from './headers.js'
import type { NodeResponse } from './node.js'

export interface H3Event {
  readonly res: { readonly headers: FetchHeaders; readonly errHeaders: FetchHeaders }
}

/** Where h3 keeps the Node response, when it runs on Node. */
interface OnNode {
  runtime?: { node?: { res?: NodeResponse } }
}

/** Where h3 keeps `event.res`. It sets this to `undefined` once it has made the response. */
const RES = Symbol.for('h3.internal.event.res')

/**
 * Whether this is the app's `onResponse`, where `event.res` would be a new one that is never sent.
 * The middleware of that name leaves the event alike, but what it writes does arrive.
 */
export function isInOnResponse(target: object): boolean {
  const event = target as { [RES]?: unknown; app?: { config?: { onResponse?: unknown } } }
  return RES in event && !event[RES] && !!event.app?.config?.onResponse
}

export function linesOfH3(event: H3Event & OnNode): ResponseLines {
  const { res } = event
  const node = event.runtime?.node?.res
  const onNode = (): readonly string[] => toLines(node?.getHeader(SET_COOKIE))
  return {
    joinsResponse: true,
    read: () => union(onNode(), res.headers.getSetCookie()),
    write(added, replaced, cookie) {
      // h3 lets go of `res` once it has made the response.
      if (event.res !== res || node?.headersSent) refuseLate(cookie)
      // An error is sent with `errHeaders` alone, and either overwrites the Node response.
      for (const headers of [res.headers, res.errHeaders]) {
        const fromNode = withoutLines(onNode(), headers.getSetCookie())
        linesOfHeaders(headers).write([...fromNode, ...added], replaced, cookie)
      }
    },
  }
}
