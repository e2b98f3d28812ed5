import { parseCookieDate } from './cookieDate.js'
import { scan, type StoredCookie } from './parseHeader.js'
import { hasHostPrefix, hasHttpPrefix, prefixOf } from './prefix.js'

/** What a browser makes of one `Set-Cookie` line. */
export interface SetCookie {
  line: string
  stored: StoredCookie
  /** In lower case, with no leading dot. Empty for a cookie of this host only. */
  domain: string
  /** Empty where it is left to the browser. */
  path: string
  /** When it expires, in milliseconds since 1970. */
  expiry: number
  maxAge: number | undefined
  sameSite: string
  priority: string
  partitioned: boolean
  secure: boolean
  httpOnly: boolean
}

/** Reads a line as browsers do (RFC 6265bis §5.6): in any case, and skipping what is unknown. */
export function parseSetCookie(line: string): SetCookie {
  const cookie: SetCookie = {
    line,
    stored: ['', ''],
    domain: '',
    path: '',
    expiry: Infinity,
    maxAge: undefined,
    sameSite: '',
    priority: '',
    partitioned: false,
    secure: false,
    httpOnly: false,
  }
  const pairEnd = line.indexOf(';')
  scan(line, (key, text, end) => {
    if (pairEnd < 0 || end === pairEnd) {
      cookie.stored = [key, text]
      return
    }
    const [label, value] = key ? [key.toLowerCase(), text] : [text.toLowerCase(), '']
    if (value.length > 1024) return
    if (label === 'path') cookie.path = value[0] === '/' ? value : ''
    else if (label === 'domain') cookie.domain = value.replace(/^\./, '').toLowerCase()
    else if (label === 'max-age' && /^-?\d+$/.test(value)) cookie.maxAge = Number(value)
    else if (label === 'expires') cookie.expiry = parseCookieDate(value) ?? cookie.expiry
    else if (label === 'samesite') cookie.sameSite = value
    else if (label === 'priority') cookie.priority = value
    else if (label === 'partitioned') cookie.partitioned = true
    else if (label === 'secure') cookie.secure = true
    else if (label === 'httponly') cookie.httpOnly = true
  })
  const { maxAge } = cookie
  if (maxAge !== undefined) cookie.expiry = maxAge > 0 ? Date.now() + maxAge * 1000 : -Infinity
  return cookie
}

/** The RFC allows a tab inside a name, a value or an attribute, but Chromium does not. */
function hasInnerTab(line: string): boolean {
  let found = false
  if (line.includes('\t')) scan(line, (key, text) => (found ||= (key + text).includes('\t')))
  return found
}

/**
 * Whether every browser would take the line, as far as the line alone can tell (RFC 6265bis §5.7).
 * Its text is taken for bytes, as a header has them.
 */
export function isAccepted(cookie: SetCookie): boolean {
  const [name, value] = cookie.stored
  const size = name.length + value.length
  if (!size || size > 4096 || /[^\t -~\x80-\uffff]/.test(cookie.line)) return false
  if (hasInnerTab(cookie.line)) return false
  if (!cookie.secure && (cookie.partitioned || /^none$/i.test(cookie.sameSite))) return false
  if (!name) return !prefixOf(value) && !value.includes('=')
  if (hasHostPrefix(name) && (cookie.domain || cookie.path !== '/')) return false
  return (cookie.secure || !prefixOf(name)) && (cookie.httpOnly || !hasHttpPrefix(name))
}

/** Whether the line stores a cookie, and does not remove one. */
export const isLive = ({ expiry }: SetCookie): boolean => expiry === Infinity || expiry > Date.now()

/** The stored value that the line leaves, or `undefined` if it removes the cookie. */
export const valueLeftBy = (cookie: SetCookie): string | undefined =>
  isLive(cookie) ? cookie.stored[1] : undefined

/** A cookie's identity to a browser. Of two lines for the same cookie, the later one counts. */
export const identityOf = ({ stored, domain, path, partitioned }: SetCookie): string =>
  // Most cookies are for this host and `/`, and a joined text is slow to look up.
  path === '/' && !domain && !partitioned
    ? stored[0]
    : `${stored[0]};${domain};${path};${partitioned}`
