// Node's own response, which Express, Koa and h3 1 write to as well.
import { refuseLate, SET_COOKIE, toLines, withLines, type ResponseLines } from '../response.js'

/** A Node response, or any object that gets and sets a header as one does. */
export interface NodeResponse {
  /** Without it, a jar cannot tell that a write comes too late. */
  readonly headersSent?: boolean | undefined
  getHeader(name: string): unknown
  setHeader(name: string, value: string[]): unknown
  appendHeader?(name: string, value: string[]): unknown
}

export function linesOfNode(response: NodeResponse): ResponseLines {
  const read = (): readonly string[] => toLines(response.getHeader(SET_COOKIE))
  let ownList: string[] | undefined
  return {
    read,
    write(added, replaced, cookie) {
      if (response.headersSent) refuseLate(cookie)
      const lines = read()
      // Setting the header checks every line again, so appending keeps many writes linear. But Node
      // appends to the very array that was set, and other code may use its own for every request.
      if (lines === ownList && !replaced.length && response.appendHeader) {
        response.appendHeader(SET_COOKIE, added)
      } else {
        response.setHeader(SET_COOKIE, (ownList = withLines(lines, added, replaced)))
      }
    },
  }
}
