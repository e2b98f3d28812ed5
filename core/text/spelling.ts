import { attempt } from '../error.js'
import { decodeName, decodeValue, encodeName, encodeValue, type Encoding } from './encoding.js'

// What would end the cookie, end the header, not be UTF-8, or be trimmed by the browser.
const unsafe = /[;\p{Cc}\p{Cs}]|^ | $/u

/** A name as `encoding` spells it, unless that would break the header or read as another name. */
export function spellName(name: string, encoding?: Encoding): string | undefined {
  const stored = encoding?.encodeName?.(name) ?? encodeName(name)
  return unsafe.test(stored) || stored.includes('=') || decodeName(stored) !== name
    ? undefined
    : stored
}

/** Text as `encoding` spells it, unless that would break the header. */
export function spellValue(text: string, encoding?: Encoding): string | undefined {
  const stored = encoding ? encoding.encode(text) : encodeValue(text)
  return unsafe.test(stored) ? undefined : stored
}

/** A stored value as text. What cannot be decoded is read as it stands. */
export function readValue(stored: string | undefined, encoding?: Encoding): string | undefined {
  if (stored === undefined) return stored
  return attempt(() => (encoding ? encoding.decode(stored) : decodeValue(stored))) ?? stored
}
