import { refuse } from '../error.js'
import { removalLines } from '../jar/clear.js'
import type { Store } from '../store/store.js'
import { createWatcher, type Watcher } from '../store/watcher.js'
import { scan, toHeader, type Snapshot, type StoredCookie } from '../text/parseHeader.js'
import { isLive, parseSetCookie, valueLeftBy, type SetCookie } from '../text/parseLine.js'
import { decodeName } from '../text/percent.js'
import { hasHttpPrefix } from '../text/prefix.js'
import type { CookieDefinition } from '../typed/definition.js'
import { fromBytes, toBytes } from './bytes.js'
import { refuseClientReference } from './clientReference.js'
import { readRequestCookies } from './requestCookies.js'
import type { ResponseCookies } from './responseCookies.js'

/** A request's cookies, under the lines that its response will carry. */
export interface ServerStore extends Store {
  /** The `Cookie` header that the browser would send next. */
  nextHeader(): string
  /** Whether the cookie that is read under this name is known to be hidden from scripts. */
  isHttpOnly(name: string): boolean
}

// Runtimes disagree on how to send anything else in a header.
const isAscii = (text: string): boolean => !/[^ -~]/.test(text)

/** The cookies of one name that are left after these removals. */
function survivors(sent: StoredCookie[], removals: SetCookie[]): StoredCookie[] {
  // A request does not say where its cookies sit, but one line removes at most one of them.
  // Those on `/` come last.
  const bySpelling = new Map(sent.map(([storedName]) => [storedName, [] as StoredCookie[]]))
  for (const cookie of sent) bySpelling.get(cookie[0])!.push(cookie)
  const removed = new Set<StoredCookie | undefined>()
  for (const { stored, path } of removals) {
    const left = bySpelling.get(stored[0])
    removed.add(path === '/' ? left?.pop() : left?.shift())
  }
  return sent.filter((cookie) => !removed.has(cookie))
}

/** It runs on every request, so it builds nothing before that is needed. */
export function createServerStore(header: string, response: ResponseCookies): ServerStore {
  const request = readRequestCookies(header)
  let watcher: Watcher | undefined

  function find(name: string, writes: SetCookie[] | undefined): StoredCookie[] {
    if (!writes) return request.find(name)
    const live = writes.filter(isLive)
    return live.length ? live.map(({ stored }) => stored) : survivors(request.find(name), writes)
  }

  function read(): Snapshot {
    const writes = response.writes()
    if (!writes) return request.all()
    const names = new Set([...request.all().keys(), ...writes.names()])
    const entries = [...names].map((name) => [name, find(name, writes.get(name))] as const)
    return new Map(entries.filter(([, cookies]) => cookies.length))
  }

  function write(lines: string[], cookie: CookieDefinition): void {
    if (!lines.every(isAscii)) {
      refuse(
        'invalid-value',
        cookie.name,
        'would put more than ASCII in a header. Percent-encode it.',
      )
    }
    response.add(lines, cookie)
  }

  const store: ServerStore = {
    read,
    find: (name) => find(name, response.writes()?.get(name)),
    checkName: refuseClientReference,
    write,
    refresh: () => watcher?.refresh(),
    listen(name, listener) {
      watcher ??= createWatcher(() => toHeader(read()))
      watcher.read()
      return watcher.listen(name, listener)
    },
    writeVisibly(lines, cookie) {
      const [first] = find(cookie.name, response.writesWith(cookie.name, lines))
      const visible = first?.[1] === valueLeftBy(parseSetCookie(lines[0]!))
      if (visible) write(lines, cookie)
      return visible
    },
    // A cookie that other code has just made, such as a farewell message, is not this jar's to clear.
    clearable: () => [...new Set([...request.all().keys(), ...response.ownNames()])],
    erase(cookies) {
      const writes = response.writes()
      // Where the response sets a cookie, its place is known.
      const placed = cookies.flatMap((cookie) =>
        (writes?.get(cookie.name) ?? [])
          .filter(isLive)
          .map(({ domain, path, partitioned }) => ({ ...cookie, domain, path, partitioned })),
      )
      // A name that no header can spell survives `clear`, and does not stop it.
      const removals = removalLines(store, [...cookies, ...placed]).filter(isAscii)
      if (removals.length) write(removals, cookies[0]!)
    },
    nextHeader() {
      const writes = response.writes()
      if (!writes) return header
      const names = new Set(writes.names())
      const pairs: [pair: string, pathLength: number][] = []
      // Cookies that were not written keep their very bytes. Their paths are not known.
      scan(header, (name, value) => {
        if (names.has(decodeName(fromBytes(name)))) return
        pairs.push([name ? `${name}=${value}` : value, 1])
      })
      for (const name of names) {
        const ofName = writes.get(name)!
        const paths = new Map(ofName.map(({ stored, path }) => [stored, path]))
        for (const stored of find(name, ofName)) {
          const path = paths.get(stored)
          pairs.push([toBytes(stored[0] ? stored.join('=') : stored[1]), path?.length || 1])
        }
      }
      return pairs
        .sort((one, other) => other[1] - one[1])
        .map(([pair]) => pair)
        .join('; ')
    },
    isHttpOnly(name) {
      const writes = response.writes()?.get(name) ?? []
      return hasHttpPrefix(name) || (writes.find(isLive) ?? writes[0])?.httpOnly === true
    },
  }
  return store
}
