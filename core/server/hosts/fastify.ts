// Relies on private details of @fastify/cookie: its queue's symbol.
import {
  refuseLate,
  SET_COOKIE,
  toLines,
  union,
  withLines,
  type ResponseLines,
} from '../response.js'
import type { NodeResponse } from './node.js'

export interface FastifyReply {
  readonly raw: NodeResponse
  getHeader(name: string): unknown
  header(name: string, value: string[]): unknown
  removeHeader(name: string): unknown
}

/** What @fastify/cookie adds. */
interface CookiePlugin {
  server?: { serializeCookie?(name: string, value: string, options: object): string }
  [queue: symbol]: Map<string, { name: string; value: string; opts: object }> | null
}

/**
 * `reply.setCookie` queues its cookies, under a private symbol, and adds them last of all. They
 * would undo a jar's later writes, so this adds them now, as the plugin would.
 */
function addQueuedCookies(reply: FastifyReply & CookiePlugin): void {
  if (!reply.server?.serializeCookie) return
  const key = Object.getOwnPropertySymbols(reply).find(
    ({ description }) => description === 'fastify.reply.setCookies',
  )
  const queue = key && reply[key]
  if (!queue?.size) return
  const lines = [...queue.values()].map(({ name, value, opts }) =>
    reply.server!.serializeCookie!(name, value, opts),
  )
  setLines(reply, [...linesOn(reply), ...lines])
  queue.clear()
}

const linesOn = (reply: FastifyReply): string[] =>
  union(toLines(reply.raw.getHeader(SET_COOKIE)), toLines(reply.getHeader(SET_COOKIE)))

function setLines(reply: FastifyReply, lines: string[]): void {
  reply.removeHeader(SET_COOKIE)
  // The reply's lines overwrite those of the Node response, unless the reply is hijacked.
  reply.header(SET_COOKIE, [...lines])
  reply.raw.setHeader(SET_COOKIE, lines)
}

export function linesOfFastify(reply: FastifyReply): ResponseLines {
  function read(): string[] {
    if (!reply.raw.headersSent) addQueuedCookies(reply as FastifyReply & CookiePlugin)
    return linesOn(reply)
  }
  return {
    joinsResponse: true,
    read,
    write(added, replaced, cookie) {
      if (reply.raw.headersSent) refuseLate(cookie)
      setLines(reply, withLines(read(), added, replaced))
    },
  }
}
