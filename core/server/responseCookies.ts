import { refuse } from '../error.js'
import { identityOf, isAccepted, parseSetCookie, type SetCookie } from '../text/parseLine.js'
import { defaultPath } from '../text/domainAndPath.js'
import { decodeName } from '../text/percent.js'
import type { CookieDefinition } from '../typed/definition.js'
import { reaches, type Address } from './address.js'
import { fromBytes } from './bytes.js'
import { beforeOwn, type ResponseLines } from './response.js'

/** The last line for each cookie, by name. */
export interface Writes {
  names(): string[]
  /** In the order that a browser sends them. */
  get(name: string): SetCookie[] | undefined
}

/** The last line for each cookie of one name, by its identity, with the latest at the end. */
type LastLines = Map<string, SetCookie>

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

function withWrite(lines: LastLines = new Map(), write: SetCookie): LastLines {
  const identity = identityOf(write)
  lines.delete(identity)
  return lines.set(identity, write)
}

type IsHere = (write: SetCookie) => boolean

/** Those for this address come first, by the longest path (RFC 6265 §5.4), and then the latest. */
function inOrder(lines: LastLines | undefined, isHere: IsHere): SetCookie[] | undefined {
  const all = lines && [...lines.values()]
  if (!all || all.length === 1) return all
  const rank = (each: SetCookie): number => (isHere(each) ? each.path.length || 1 : 0)
  return all.reverse().sort((one, other) => rank(other) - rank(one))
}

const toWrites = (byName: Map<string, LastLines>, isHere: IsHere): Writes => ({
  names: () => [...byName.keys()],
  get: (name) => inOrder(byName.get(name), isHere),
})

/** Without a response, there are only the jar's own lines. */
export function trackResponseCookies(
  response: ResponseLines | undefined,
  getAddress: () => Address,
): ResponseCookies {
  let own: Write[] = []
  let ownByCookie: Map<string, Write> | undefined
  let visible: Map<string, LastLines> | undefined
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

  function show(write: SetCookie): void {
    const name = nameOf(write)
    if (!isHere(write) && !here().jarLines.has(write.line)) {
      // Other code's line for elsewhere counts only where it replaces a jar's.
      const identity = identityOf(write)
      if (!ownByCookie?.has(identity) && !visible?.get(name)?.has(identity)) return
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
    if (!response) return visible && toWrites(visible, isHere)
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
    return visible && toWrites(visible, isHere)
  }

  const ownLines = (): string[] => own.map(({ line }) => line)

  return {
    writes,
    writesWith(name, lines) {
      // This brings `visible` up to date.
      writes()
      return inOrder(lines.map(parse).reduce(withWrite, new Map(visible?.get(name))), isHere)
    },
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
        const earlier = ownByCookie?.get(identityOf(write))
        if (earlier) replaced.push(earlier)
      }
      const stale = replaced.map(({ line }) => line)
      response?.write(lines, stale, cookie)
      if (stale.length) {
        const dropped = new Set(replaced)
        own = own.filter((write) => !dropped.has(write))
        if (response) replacedLines.push(...stale)
      }
      ownByCookie ??= new Map()
      for (const write of added) {
        write.isForwarded = isForwarded
        ownByCookie.set(identityOf(write), write)
        own.push(write)
        if (!isEverywhere(write)) here().jarLines.add(write.line)
        if (response) continue
        if (isForwarded) showLine(write.line)
        else show(write)
      }
    },
    ownNames: () => Array.from(ownByCookie?.values() ?? [], nameOf),
    ownLines,
    commit(linesOfResponse) {
      isCommitted = true
      if (response?.joinsResponse) return linesOfResponse
      return beforeOwn(response?.read() ?? ownLines(), linesOfResponse, replacedLines)
    },
  }
}
