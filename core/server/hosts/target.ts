// Each host keeps a response's headers in a place of its own, and overwrites the others.
import { CookieError } from '../../error.js'
import { refuseLate, type ResponseLines } from '../response.js'
import { linesOfFastify, type FastifyReply } from './fastify.js'
import { isInOnResponse, linesOfH3, type H3Event } from './h3.js'
import { isH3v1Event, linesOfH3v1 } from './h3v1.js'
import { linesOfHeaders, type FetchHeaders } from './headers.js'
import { linesOfHono, type HonoContext } from './hono.js'
import { sharedOnNitro3, type Nitro3Event } from './nitro3.js'
import { linesOfNode, type NodeResponse } from './node.js'

/** A Koa context, or an event of h3 1. */
interface HasNodeResponse {
  readonly res: NodeResponse
}

/**
 * A Node response, the Fetch `Headers` that a response will be made with, a Fastify reply, a Hono
 * or Koa context, or an h3 event.
 */
export type CookieTarget =
  NodeResponse | FetchHeaders | FastifyReply | HonoContext | H3Event | HasNodeResponse

const TOO_LATE: ResponseLines = { read: () => [], write: (_, __, cookie) => refuseLate(cookie) }

const has = (target: unknown, method: string): boolean =>
  typeof (target as Record<string, unknown> | undefined)?.[method] === 'function'

/** Finds where a target keeps its `Set-Cookie` lines, or throws. */
export function linesOf(target: CookieTarget): ResponseLines {
  if (has(target, 'setHeader')) return linesOfNode(target as NodeResponse)
  if (has(target, 'getSetCookie')) return linesOfHeaders(target as FetchHeaders)
  if (has(target, 'header')) {
    if (has((target as FastifyReply).raw, 'setHeader'))
      return linesOfFastify(target as FastifyReply)
    if ('finalized' in target) return linesOfHono(target)
  }
  const event: object = Object(target)
  if (isH3v1Event(event)) return linesOfH3v1(event)
  if (isInOnResponse(event)) return TOO_LATE
  const { res } = target as Partial<H3Event & HasNodeResponse>
  if (has(res, 'setHeader')) return linesOfNode(res!)
  if (has(res?.errHeaders, 'getSetCookie')) {
    return { ...linesOfH3(target as H3Event), sharedWith: sharedOnNitro3(target as Nitro3Event) }
  }
  // Nuxt's own event, on another server than Nitro.
  if (has(res?.headers, 'getSetCookie')) return linesOfHeaders(res!.headers)
  throw new CookieError(
    'invalid-value',
    'createServerJar cannot write to this response. Pass a Node response, Fetch Headers, a Fastify reply, a Hono or Koa context, or an h3 event.',
  )
}
