// universal-cookie's format: names as they stand, and values through `encodeURIComponent`.
import { attempt } from '../../attempt.js'
import type { StoredCookie } from '../../text/parseHeader.js'
import type { CookieSetOptions } from './types.js'

export type Texts = Record<string, unknown>

/** Options that the original passes on without listing them in its types. */
export interface LineOptions extends CookieSetOptions {
  priority?: string
  encode?: (text: string) => string
}

/** The first cookie of each name, decoded if it can be. Quotes stay. */
export function toTexts(cookies: StoredCookie[]): Texts {
  const texts: Texts = Object.create(null)
  for (const [name, stored] of cookies) {
    if (name) texts[name] ??= attempt(() => decodeURIComponent(stored)) ?? stored
  }
  return texts
}

/** Text as JSON, also behind Express's `j:`, or else as it stands. */
export function toValue(text: unknown, doNotParse?: boolean): unknown {
  if (doNotParse) return text
  const json = typeof text === 'string' ? text.replace(/^j:/, '') : text
  // A failed parse is slow, and most text shows at its start that it is no JSON.
  const value = /^\s*[-\d"[{tfn]/.test(json as string)
    ? attempt(() => JSON.parse(json as string))
    : undefined
  return value === undefined ? text : value
}

const DOMAIN = /^\.?(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.(?!$)|$))+$/i

function check(isValid: unknown, what: string): void {
  if (!isValid) throw new TypeError(`${what} is invalid.`)
}

/** One of `choices`, spelled as there. */
function choose(choices: string[], given: unknown, label: string): string {
  const choice = choices.find(
    (each) => typeof given === 'string' && each.toLowerCase() === given.toLowerCase(),
  )
  check(choice, `The option ${label}`)
  return choice!
}

/** The line that the original writes. It throws a `TypeError` for what the original refuses. */
export function toLine(name: string, text: string, options: LineOptions | null): string {
  const {
    maxAge,
    domain,
    path,
    expires,
    httpOnly,
    secure,
    partitioned,
    priority,
    sameSite,
    encode,
  } = { ...options }
  check(/^[!-:<>-~]+$/.test(name), `The cookie name "${name}"`)
  const stored = text && (encode || encodeURIComponent)(text)
  check(/^[!-:<-~]*$/.test(stored), `The value of cookie "${name}"`)
  check(maxAge === undefined || Number.isInteger(maxAge), 'The option maxAge')
  check(!domain || DOMAIN.test(domain), 'The option domain')
  check(!path || /^[ -:=-~]*$/.test(path), 'The option path')
  check(!expires || Number.isFinite(expires.getTime?.()), 'The option expires')
  return [
    `${name}=${stored}`,
    maxAge !== undefined && `Max-Age=${maxAge}`,
    domain && `Domain=${domain}`,
    path && `Path=${path}`,
    expires && `Expires=${expires.toUTCString()}`,
    httpOnly && 'HttpOnly',
    secure && 'Secure',
    partitioned && 'Partitioned',
    priority && `Priority=${choose(['Low', 'Medium', 'High'], priority, 'priority')}`,
    sameSite &&
      `SameSite=${sameSite === true ? 'Strict' : choose(['Strict', 'Lax', 'None'], sameSite, 'sameSite')}`,
  ]
    .filter(Boolean)
    .join('; ')
}
