import { refuse } from '../error.js'
import { isAccepted, isSameCookie, parseSetCookie, type SetCookie } from '../text/parseLine.js'
import { defaultPath } from '../text/domainAndPath.js'
import { decodeName } from '../text/percent.js'
import type { CookieDefinition } from '../typed/definition.js'
import { reaches, type Address } from './address.js'
import { fromBytes } from './bytes.js'
import { beforeOwn, type ResponseLines } from './response.js'

/** By name, the last line for each cookie of that name, in the order that a browser sends them. */
export type Writes = Map<string, SetCookie[]>

/** The cookies that a response will set or remove. */
export interface ResponseCookies {
  /** Those of the request's jars, and those of other code that the request's address would get. */
  writes(): Writes | undefined
  /** The writes of a name, were these lines added. */
  writesWith(name: string, lines: string[]): SetCookie[] | undefined
  /** Adds lines, each in place of this jar's earlier one for the same cookie. */
  add(lines: string[], cookie: CookieDefinition, isForwarded?: boolean): void
  ownLines(): string[]
  ownNames(): string[]
  /** Takes no more lines, and gives those for a Response that has these of its own. */
  commit(linesOfResponse: string[]): string[]
}

interface Write extends SetCookie {
  isForwarded?: boolean | undefined
}

const nameOf = ({ stored }: SetCookie): string => decodeName(stored[0])

/** Without a response, there are only the jar's own lines. */
export function trackResponseCookies(
  response: ResponseLines | undefined,
  getAddress: () => Address,
): ResponseCookies {
  let own: Write[] = []
  let ownByName: Map<string, Write[]> | undefined
  let visible: Writes | undefined
  let parsedLines: string[] = []
  const replacedLines: string[] = []
  let isCommitted = false

  let address: Address | undefined
  const here = (): Address => (address ??= getAddress())
  /** Most lines are for every address, and then there is no need to work this one out. */
  const isEverywhere = ({ path, domain }: SetCookie): boolean => path === '/' && !domain
  const isHere = (write: SetCookie): boolean => isEverywhere(write) || reaches(write, here())

  function parse(line: string): Write {
    const write = parseSetCookie(line)
    const pathname = !write.path && here().path
    if (pathname) write.path = defaultPath(pathname)
    return write
  }

  /** Those for this address come first, by the longest path (RFC 6265 §5.4), and then the latest. */
  function withWrite(writes: SetCookie[] | undefined, write: SetCookie): SetCookie[] {
    if (!writes) return [write]
    const rank = (each: SetCookie): number => (isHere(each) ? each.path.length || 1 : 0)
    return [write, ...writes.filter((other) => !isSameCookie(other, write))].sort(
      (one, other) => rank(other) - rank(one),
    )
  }

  function show(write: SetCookie): void {
    const name = nameOf(write)
    if (!isHere(write) && !here().jarLines.has(write.line)) {
      // Other code's line for elsewhere counts only where it replaces a jar's.
      const known = [...(ownByName?.get(name) ?? []), ...(visible?.get(name) ?? [])]
      if (!known.some((other) => isSameCookie(other, write))) return
    }
    visible ??= new Map()
    visible.set(name, withWrite(visible.get(name), write))
  }

  function showLine(line: string): void {
    // A jar reads back each write at once, and has just parsed its line.
    const last = own.at(-1)
    if (last?.line === line && !last.isForwarded) return show(last)
    const write = parse(line)
    if (!isAccepted(write)) return
    write.stored = [fromBytes(write.stored[0]), fromBytes(write.stored[1])]
    show(write)
  }

  function writes(): Writes | undefined {
    if (!response) return visible
    const lines = response.read()
    // Lines are mostly appended, and then only the new ones need parsing.
    if (parsedLines.some((line, index) => line !== lines[index])) {
      parsedLines = []
      visible = undefined
    }
    for (const line of lines.slice(parsedLines.length)) {
      parsedLines.push(line)
      showLine(String(line))
    }
    return visible
  }

  const ownLines = (): string[] => own.map(({ line }) => line)

  return {
    writes,
    writesWith: (name, lines) => lines.map(parse).reduce(withWrite, writes()?.get(name)),
    add(lines, cookie, isForwarded) {
      if (isCommitted) {
        refuse(
          'unavailable',
          cookie.name,
          'comes after the response was committed. Write it earlier.',
        )
      }
      const added = lines.map(parse)
      const replaced: Write[] = []
      for (const write of added) {
        const earlier = ownByName?.get(nameOf(write))
        if (earlier) replaced.push(...earlier.filter((other) => isSameCookie(other, write)))
      }
      const stale = replaced.map(({ line }) => line)
      response?.write(lines, stale, cookie)
      if (stale.length) {
        own = own.filter((write) => !replaced.includes(write))
        if (response) replacedLines.push(...stale)
      }
      ownByName ??= new Map()
      for (const write of added) {
        write.isForwarded = isForwarded
        ownByName.set(nameOf(write), withWrite(ownByName.get(nameOf(write)), write))
        own.push(write)
        if (!isEverywhere(write)) here().jarLines.add(write.line)
        if (response) continue
        if (isForwarded) showLine(write.line)
        else show(write)
      }
    },
    ownNames: () => [...(ownByName?.keys() ?? [])],
    ownLines,
    commit(linesOfResponse) {
      isCommitted = true
      if (response?.joinsResponse) return linesOfResponse
      return beforeOwn(response?.read() ?? ownLines(), linesOfResponse, replacedLines)
    },
  }
}
