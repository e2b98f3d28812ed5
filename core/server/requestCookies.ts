import {
  indexOrEnd,
  toSnapshot,
  trimmedSlice,
  type Snapshot,
  type StoredCookie,
} from '../text/parseHeader.js'
import { fromBytes } from './bytes.js'

/** The cookies that a request brought. */
export interface RequestCookies {
  find(name: string): StoredCookie[]
  all(): Snapshot
}

/** After this many searches, indexing the header is cheaper than more of them. */
const MOST_SEARCHES = 8
const PLAIN_NAME = /^[\w.-]+$/

/** Whether some name has a percent-escape, and so could decode to any other. */
function hasEscapedName(header: string): boolean {
  for (
    let at = header.indexOf('%');
    at >= 0;
    at = header.indexOf('%', indexOrEnd(header, ';', at))
  ) {
    if (header.lastIndexOf('=', at) <= header.lastIndexOf(';', at)) return true
  }
  return false
}

function search(header: string, name: string): StoredCookie[] {
  const found: StoredCookie[] = []
  for (let at = header.indexOf(name), end: number; at >= 0; at = header.indexOf(name, end)) {
    end = indexOrEnd(header, ';', at)
    let before = at - 1
    let after = at + name.length
    while (before >= 0 && header.charCodeAt(before) <= 32) before--
    while (after < end && header.charCodeAt(after) <= 32) after++
    if ((before < 0 || header[before] === ';') && header[after] === '=') {
      found.push([name, fromBytes(trimmedSlice(header, after + 1, end))])
    }
  }
  return found
}

/** Most requests ask for a few of their cookies, so this copies and decodes no others. */
export function readRequestCookies(header: string): RequestCookies {
  let snapshot: Snapshot | undefined
  let searchesLeft: number | undefined
  const all = (): Snapshot => (snapshot ??= toSnapshot(fromBytes(header)))

  return {
    all,
    find(name) {
      searchesLeft ??= hasEscapedName(header) ? 0 : MOST_SEARCHES
      const canSearch = searchesLeft-- > 0 && typeof name === 'string' && PLAIN_NAME.test(name)
      return canSearch ? search(header, name) : (all().get(name) ?? [])
    },
  }
}
