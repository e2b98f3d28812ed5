// Reads a line that ./formatLine.ts has just made. Its spelling is known, so this needs no RFC parser.
import type { StoredCookie } from './parseHeader.js'

/** The stored name and value. */
export const pairOf = (line: string): StoredCookie =>
  /^([^=]*)=([^;]*)/.exec(line)!.slice(1) as StoredCookie

/** An attribute's value, or `''` if the line has none. */
export const attributeOf = (line: string, label: string): string =>
  line.match(`; ${label}=([^;]*)`)?.[1] ?? ''

/** Whether the line removes its cookie. */
export function hasExpired(line: string): boolean {
  const maxAge = attributeOf(line, 'Max-Age')
  return maxAge ? maxAge === '0' : Date.parse(attributeOf(line, 'Expires')) <= Date.now()
}

/** The stored value that the line leaves, or `undefined` if it removes the cookie. */
export const valueAfter = (line: string): string | undefined =>
  hasExpired(line) ? undefined : pairOf(line)[1]
