import {
  refuseLate,
  SET_COOKIE,
  toLines,
  union,
  withLines,
  type ResponseLines,
} from '../response.js'
import { linesOfNode, type NodeResponse } from './node.js'

export interface FastifyReply {
  readonly raw: NodeResponse
  getHeader(name: string): unknown
  header(name: string, value: string[]): unknown
  removeHeader(name: string): unknown
}

export function linesOfFastify(reply: FastifyReply): ResponseLines {
  const raw = linesOfNode(reply.raw)
  const read = (): string[] => union(raw.read(), toLines(reply.getHeader(SET_COOKIE)))
  return {
    read,
    write(added, replaced, cookie) {
      if (reply.raw.headersSent) refuseLate(cookie)
      const lines = withLines(read(), added, replaced)
      reply.removeHeader(SET_COOKIE)
      // The reply's lines overwrite those of the Node response, unless the reply is hijacked.
      reply.header(SET_COOKIE, [...lines])
      reply.raw.setHeader(SET_COOKIE, lines)
    },
  }
}
