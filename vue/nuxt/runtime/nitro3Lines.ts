// Nitro 3 keeps a response's lines in several places, and joins them in an order of its own: the page's
// event comes before middleware's, and on an error, `errHeaders` before both. So an earlier write could win.
import { isInOnResponse } from '../../../core/server/hosts/h3.js'
import { linesOf } from '../../../core/server/hosts/target.js'
import { SET_COOKIE, union, type ResponseLines } from '../../../core/server/response.js'
import { identityOf, parseSetCookie } from '../../../core/text/parseLine.js'
import type { EventOfNitro3, RequestNotes } from './event.js'

const linesOn = (event: EventOfNitro3 | undefined): string[] =>
  event && !isInOnResponse(event) ? event.res.headers.getSetCookie() : []

/** Takes an event's other lines for the same cookies off its response, as h3's `setCookie` does. */
function dropEarlier({ res }: EventOfNitro3, added: string[]): void {
  const cookieOf = (line: string): string => identityOf(parseSetCookie(line))
  const [addedLines, addedCookies] = [new Set(added), new Set(added.map(cookieOf))]
  const isKept = (line: string): boolean =>
    addedLines.has(line) || !addedCookies.has(cookieOf(line))
  for (const headers of [res.headers, res.errHeaders]) {
    const kept = headers.getSetCookie().filter(isKept)
    headers.delete(SET_COOKIE)
    for (const line of kept) headers.append(SET_COOKIE, line)
  }
}

/** The lines of all of a request's events, where a jar's later write wins. */
export function linesOfNitro3(event: EventOfNitro3, notes: RequestNotes): ResponseLines {
  const own = linesOf(event)
  const isPage = event !== notes.event
  return {
    ...own,
    read: () =>
      isPage ? union(own.read(), linesOn(notes.event)) : union(linesOn(notes.page), own.read()),
    write(added, replaced, cookie) {
      own.write(added, replaced, cookie)
      dropEarlier(event, added)
      if (isPage) dropEarlier(notes.event, added)
      // The error page is an inner request, whose lines go out with the outer one's.
      const isErrorPage = /^[^?]*\/__nuxt_error(\?|$)/.test(event.path)
      if (isErrorPage && notes.outer) dropEarlier(notes.outer.event, added)
    },
  }
}
