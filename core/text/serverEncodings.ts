import { decodeName, decodeValue, encodeValue, type Encoding } from './encoding.js'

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
