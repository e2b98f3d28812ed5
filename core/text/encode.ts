import { attempt, refuse } from '../error.js'
import { formatAttributes, type CookieAttributes } from './attributes.js'
import { encodeName, encodeValue } from './encoding.js'

/** The most that a name and value may add up to (RFC 6265bis §5.6). */
const MAX_BYTES = 4096

/** Spells text so that it is safe in a header. Throws, or gives `undefined`, where it cannot. */
type Speller = (text: string) => string | undefined

/** Builds one `Set-Cookie` line. */
export function toLine(
  name: string,
  value: string,
  attributes?: CookieAttributes,
  spellName: Speller = encodeName,
  spellValue: Speller = encodeValue,
): string {
  const pair =
    (attempt(() => spellName(name)) ||
      refuse('invalid-name', name, 'has an invalid name. Use text that can be encoded.')) +
    '=' +
    (attempt(() => spellValue(value)) ??
      refuse('invalid-value', name, 'has an invalid value. Use text that can be encoded.'))
  const bytes = new TextEncoder().encode(pair).length - 1
  if (bytes > MAX_BYTES) {
    refuse('too-large', name, `has ${bytes} bytes, over the limit of ${MAX_BYTES}. Store less.`)
  }
  return pair + formatAttributes(name, attributes)
}

/**
 * Builds a `Set-Cookie` header value, or throws a `CookieError`.
 *
 * @example
 * encode('place', 'café', { maxAge: 60 }) // 'place=caf%C3%A9; Path=/; Max-Age=60'
 */
export function encode(name: string, value: string, attributes?: CookieAttributes): string {
  return toLine(name, value, attributes)
}
