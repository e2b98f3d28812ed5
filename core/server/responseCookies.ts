import { isAccepted, isSameCookie, parseSetCookie, type SetCookie } from '../text/parseLine.js'
import { decodeName } from '../text/percent.js'
import type { CookieDefinition } from '../typed/definition.js'
import { fromBytes } from './bytes.js'
import type { ResponseLines } from './response.js'

/** By name, the last line for each cookie of that name, the latest first. */
export type Writes = Map<string, SetCookie[]>

/** The cookies that a response will set or remove. */
export interface ResponseCookies {
  /** All of them, other code's too. */
  writes(): Writes | undefined
  /** Adds lines, each in place of this jar's earlier one for the same cookie. */
  add(lines: string[], cookie: CookieDefinition): void
  ownLines(): string[]
  ownNames(): Iterable<string>
}

/** The writes of one name, once `write` has replaced any for the same cookie. */
export const withWrite = (writes: SetCookie[] | undefined, write: SetCookie): SetCookie[] =>
  writes ? [write, ...writes.filter((other) => !isSameCookie(other, write))] : [write]

function record(writes: Writes, write: SetCookie): void {
  const name = decodeName(write.stored[0])
  writes.set(name, withWrite(writes.get(name), write))
}

/** Without a response, there are only the jar's own lines. */
export function trackResponseCookies(response?: ResponseLines): ResponseCookies {
  let own: SetCookie[] = []
  let ownByName: Writes | undefined
  let allByName: Writes | undefined
  let parsedLines: string[] = []

  function readResponse(lines: readonly string[]): Writes | undefined {
    // Lines are mostly appended, and then only the new ones need parsing.
    if (parsedLines.some((line, index) => line !== lines[index])) {
      parsedLines = []
      allByName = undefined
    }
    for (const line of lines.slice(parsedLines.length)) {
      parsedLines.push(line)
      const write = parseSetCookie(String(line))
      if (!isAccepted(write)) continue
      write.stored = [fromBytes(write.stored[0]), fromBytes(write.stored[1])]
      record((allByName ??= new Map()), write)
    }
    return allByName
  }

  return {
    writes: () => (response ? readResponse(response.read()) : ownByName),
    add(lines, cookie) {
      const added = lines.map(parseSetCookie)
      const replaced: SetCookie[] = []
      for (const write of added) {
        const earlier = ownByName?.get(decodeName(write.stored[0]))
        if (earlier) replaced.push(...earlier.filter((other) => isSameCookie(other, write)))
      }
      response?.write(
        lines,
        replaced.map(({ line }) => line),
        cookie,
      )
      if (replaced.length) own = own.filter((write) => !replaced.includes(write))
      for (const write of added) {
        record((ownByName ??= new Map()), write)
        own.push(write)
      }
    },
    ownNames: () => ownByName?.keys() ?? [],
    ownLines: () => own.map(({ line }) => line),
  }
}
