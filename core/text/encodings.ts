import { attemptSync } from '../attempt.js'
import { decodeName, decodeValue, encodeName, encodeValue } from './percent.js'

/**
 * How text is spelled inside a cookie. The functions must be synchronous, and get no `this`.
 *
 * @example
 * const base64: Encoding = { encode: (text) => btoa(text), decode: (stored) => atob(stored) }
 */
export interface Encoding {
  /** Text to its stored form. Throw to refuse it. */
  encode: (text: string) => string
  /** The stored form, with any quotes, to text. If it throws, the stored form is read. */
  decode: (stored: string) => string
  /** A name to its stored form. By default, what RFC 6265 forbids is percent-encoded. */
  encodeName?: (name: string) => string
}

/** What `encode` gives, unless it fails or would break the header. */
function safely(encode: (text: string) => string, text: string): string | undefined {
  const stored = attemptSync(() => encode(text))
  // What would end the cookie, end the header, not be UTF-8, or be trimmed by the browser.
  return typeof stored === 'string' && !/[;\p{Cc}\p{Cs}]|^ | $/u.test(stored) ? stored : undefined
}

/** A name as `encoding` spells it, if it can. */
export const toStoredName = (name: string, encoding?: Encoding): string | undefined =>
  safely(encoding?.encodeName ?? encodeName, name)

/** Text as `encoding` spells it, if it can. */
export const toStoredValue = (text: string, encoding?: Encoding): string | undefined =>
  safely(encoding?.encode ?? encodeValue, text)

/** A stored value as text. What cannot be decoded is read as it stands. */
export const readValue = (stored: string | undefined, encoding?: Encoding): string | undefined =>
  stored && (attemptSync(() => (encoding?.decode ?? decodeValue)(stored)) ?? stored)

const untouched = (text: string): string => text

/**
 * Leaves names and values as they are. A write that would break the header is refused: one with
 * `;` or a control character, or a space at either end.
 *
 * @example
 * defineCookie('token', { encoding: rawEncoding })
 */
export const rawEncoding: Encoding = {
  encode: untouched,
  decode: untouched,
  encodeName(name) {
    if (name.includes('=') || decodeName(name) !== name)
      throw new Error('It would read as another name.')
    return name
  },
}

/**
 * For PHP and Rails. Reads `+` as a space, and escapes `+`, parentheses and brackets.
 *
 * @example
 * createJar({ encoding: formEncoding })
 */
export const formEncoding: Encoding = {
  // A space is written as %20, because PHP 7.4 and later no longer read `+` as one.
  encode: (text) =>
    encodeValue(text).replace(
      /[+()[\]{}]/g,
      (found) => `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  decode: (stored) => decodeValue(stored.replaceAll('+', ' ')),
}

function escapeForPython(character: string): string {
  if (character === '"' || character === '\\') return `\\${character}`
  return `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`
}

/**
 * For Python's `http.cookies`, which Django uses: quoted, with octal escapes. Those end at U+00FF,
 * so later characters are written as they are.
 *
 * @example
 * createJar({ encoding: pythonEncoding })
 */
export const pythonEncoding: Encoding = {
  encode: (text) =>
    /^[\w!#$%&'*+.^`|~:-]+$/.test(text)
      ? text
      : `"${text.replace(/["\\,;]|[^ -~\u0100-\uffff]/g, escapeForPython)}"`,
  decode: (stored) =>
    /^".*"$/s.test(stored)
      ? stored
          .slice(1, -1)
          .replace(
            /\\(?:([0-3][0-7]{2})|(.))/gs,
            (_, octal?: string, character?: string) =>
              character ?? String.fromCharCode(parseInt(octal as string, 8)),
          )
      : stored,
}
