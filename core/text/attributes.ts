import { refuse } from '../error.js'
import { securePrefix } from './encoding.js'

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
  /** Implied by a `__Secure-` or `__Host-` name, `sameSite: 'none'` or `partitioned`. */
  secure?: boolean | undefined
  /** Whether cross-site requests carry the cookie. */
  sameSite?: AnyCase<'strict' | 'lax' | 'none'> | undefined
  /** Keeps a separate cookie under each top-level site. */
  partitioned?: boolean | undefined
  /** Which cookies Chromium evicts last. */
  priority?: AnyCase<'low' | 'medium' | 'high'> | undefined
  /** Hides the cookie from scripts. Only a server can set it. */
  httpOnly?: boolean | undefined
}

/** What turns a write into a removal. */
export const expired: CookieAttributes = { expires: -1, maxAge: 0 }

const clamp = (amount: number, most: number): number => Math.max(0, Math.min(amount, most))

/** The text that follows `name=value`. Throws on what a browser would misread or ignore. */
export function formatAttributes(name: string, attributes?: CookieAttributes): string {
  // Cookie dates have four-digit years (RFC 6265 §5.1.1), so lifetimes stop in the year 9999.
  const LAST_TIME = 2534e11
  const DAY = 864e5
  // The copy drops inherited properties, so a planted `__proto__` adds no attribute.
  const own = { ...attributes }
  const { path = '/', domain, expires, maxAge, sameSite, partitioned, priority } = own
  let text = ''

  const add = (label: string, value: unknown, valid: RegExp, remedy: string): void => {
    if (!valid.test(value as string)) {
      refuse('invalid-attribute', name, `has an invalid ${label}. Use ${remedy}.`)
    }
    text += `; ${label}=${value}`
  }

  if (/^__host-/i.test(name) && (domain || path !== '/')) {
    refuse('invalid-attribute', name, 'has the __Host- prefix. Use path "/" and no domain.')
  }
  // Browsers ignore a relative path, and an attribute over 1,024 bytes (RFC 6265bis §5.6).
  if (path) add('Path', path, /^\/[^;\p{Cc}]{0,1023}$/u, 'a URL path with no ";"')
  if (domain) add('Domain', domain, /^[^;\p{Cc}]{0,1024}$/u, 'a host name')
  if (expires != null) {
    const time = typeof expires === 'number' ? Date.now() + expires * DAY : expires.getTime?.()
    add('Expires', new Date(clamp(time, LAST_TIME)).toUTCString(), /GMT/, 'days or a Date')
  }
  if (maxAge != null) add('Max-Age', Math.ceil(clamp(maxAge, 2e9)), /\d/, 'seconds')
  if (sameSite) add('SameSite', sameSite, /^(strict|lax|none)$/i, 'strict, lax or none')
  if (priority) add('Priority', priority, /^(low|medium|high)$/i, 'low, medium or high')
  if (own.secure || partitioned || /none/i.test(sameSite as string) || securePrefix.test(name)) {
    text += '; Secure'
  }
  if (partitioned) text += '; Partitioned'
  if (own.httpOnly) text += '; HttpOnly'
  return text
}
