import { attempt } from '../attempt.js'
import { refuse } from '../error.js'
import { hasHostPrefix, hasHttpPrefix, prefixOf } from './prefix.js'

type AnyCase<Word extends string> = Word | Capitalize<Word> | Uppercase<Word>

/** Where a cookie is sent, and for how long it is kept. */
export interface CookieAttributes {
  /** Defaults to `/`, for removal too. `''` leaves it to the browser: the page's directory. */
  path?: string | undefined
  /** Shares the cookie with this domain and its subdomains. Without it, only this host has it. */
  domain?: string | undefined
  /** Days from now (fractions and `Infinity` allowed), or a date. Without it, for the session. */
  expires?: number | Date | undefined
  /** Seconds from now. Wins over an `expires` beside it. */
  maxAge?: number | undefined
  /** Implied by a `__Secure-`, `__Host-` or `__Http-` name, `sameSite: 'none'` or `partitioned`. */
  secure?: boolean | undefined
  /** Whether cross-site requests carry the cookie. */
  sameSite?: AnyCase<'strict' | 'lax' | 'none'> | undefined
  /** Keeps a separate cookie under each top-level site. */
  partitioned?: boolean | undefined
  /** Which cookies Chromium evicts last. */
  priority?: AnyCase<'low' | 'medium' | 'high'> | undefined
  /** Hides the cookie from scripts. Only a server can set it. Implied by an `__Http-` name. */
  httpOnly?: boolean | undefined
}

/** What turns a write into a removal. */
export const expired: CookieAttributes = { expires: -1, maxAge: 0 }

const clamp = (amount: number, most: number): number => Math.max(0, Math.min(amount, most))

/** A path as a URL spells it, which is what browsers compare it with. */
export const toStoredPath = (path: string): string =>
  path.replace(/[ "<>`{}\x80-\uffff]+/g, encodeURI)

/** A domain in Punycode. Only Chromium takes it in Unicode. */
const toStoredDomain = (domain: string): string =>
  /[^ -~]/.test(domain) ? new URL(`http://${domain}`).host : domain

/** The text that follows `name=value`. Throws on what a browser would misread or ignore. */
export function formatAttributes(name: string, attributes?: CookieAttributes): string {
  // Cookie dates have four-digit years (RFC 6265 §5.1.1), so lifetimes stop in the year 9999.
  const LAST_TIME = 2534e11
  const DAY = 864e5
  // The copy drops inherited properties, so a planted `__proto__` adds no attribute.
  const own = { ...attributes }
  const { path = '/', domain, expires, maxAge, sameSite, partitioned, priority } = own
  let text = ''

  function check(valid: unknown, label: string, remedy: string): void {
    if (!valid) refuse('invalid-attribute', name, `has an invalid ${label}. Use ${remedy}.`)
  }

  function addPlace(label: string, given: string, toStored: (given: string) => string): void {
    check(!/[;\p{Cc}]/u.test(given), label, 'no ";" or control character')
    const stored = attempt(() => toStored(given))
    check(stored, label, 'text that a URL can hold')
    // Browsers ignore a longer attribute (RFC 6265bis §5.6).
    check(stored!.length <= 1024, label, 'at most 1024 bytes')
    text += `; ${label}=${stored}`
  }

  if (hasHostPrefix(name)) check(path === '/' && !domain, '__Host- scope', 'path "/" and no domain')
  if (path === '/') {
    text += '; Path=/'
  } else if (path) {
    check(path[0] === '/', 'Path', 'one that starts with "/"')
    addPlace('Path', path, toStoredPath)
  }
  if (domain) addPlace('Domain', domain, toStoredDomain)
  if (expires != null) {
    const time = typeof expires === 'number' ? Date.now() + expires * DAY : expires.getTime?.()
    check(!isNaN(time), 'Expires', 'days or a Date')
    text += `; Expires=${new Date(clamp(time, LAST_TIME)).toUTCString()}`
  }
  if (maxAge != null) {
    check(!isNaN(maxAge), 'Max-Age', 'seconds')
    text += `; Max-Age=${Math.ceil(clamp(maxAge, 2e9))}`
  }
  if (sameSite) {
    check(/^(strict|lax|none)$/i.test(sameSite), 'SameSite', 'strict, lax or none')
    text += `; SameSite=${sameSite}`
  }
  if (priority) {
    check(/^(low|medium|high)$/i.test(priority), 'Priority', 'low, medium or high')
    text += `; Priority=${priority}`
  }
  if (own.secure || partitioned || /none/i.test(sameSite as string) || prefixOf(name)) {
    text += '; Secure'
  }
  if (partitioned) text += '; Partitioned'
  if (own.httpOnly || hasHttpPrefix(name)) text += '; HttpOnly'
  return text
}
