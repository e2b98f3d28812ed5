import { attempt } from '../attempt.js'
import { DEV } from '../dev.js'
import { refuse } from '../error.js'
import { warnOnce } from '../warn.js'
import { formatAttributes, type CookieAttributes } from './attributes.js'
import { encodeName, encodeValue } from './percent.js'

/** Builds one `Set-Cookie` line. A stored name or value is `undefined` if it could not be spelled. */
export function toLine(
  name: string,
  storedName: string | undefined,
  storedValue: string | undefined,
  attributes?: CookieAttributes,
): string {
  if (DEV && !name && !storedName)
    warnOnce('A cookie was given an empty name, or none. Give it one.')
  if (!storedName)
    refuse('invalid-name', name, 'has an invalid name. Use text that can be encoded.')
  if (storedValue == null)
    refuse('invalid-value', name, 'has an invalid value. Use text that can be encoded.')
  // One character per UTF-8 byte, and far cheaper than a TextEncoder.
  const bytes = unescape(encodeURIComponent(storedName + storedValue)).length
  // The most that a name and value may add up to (RFC 6265bis §5.6).
  if (bytes > 4096) {
    refuse('too-large', name, `has ${bytes} bytes, over the limit of 4096. Store less.`)
  }
  return `${storedName}=${storedValue}${formatAttributes(name, attributes)}`
}

/**
 * Builds a `Set-Cookie` header value, or throws a `CookieError`.
 *
 * @example
 * encode('place', 'café', { maxAge: 60 }) // 'place=caf%C3%A9; Path=/; Max-Age=60'
 */
export function encode(name: string, value: string, attributes?: CookieAttributes): string {
  return toLine(
    name,
    attempt(() => encodeName(name)),
    attempt(() => encodeValue(value)),
    attributes,
  )
}
