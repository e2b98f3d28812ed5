import { CookieError } from '../error.js'
import { checkHeader } from '../text/parseHeader.js'

/** Fetch `Headers`, read-only ones too. */
interface HeaderReader {
  get(name: string): string | null
  getSetCookie(): string[]
}

/** The text of a `Cookie` header, Fetch `Headers`, a Fetch `Request` or a Node request. */
export type CookieSource =
  | string
  | null
  | undefined
  | HeaderReader
  | { readonly headers: HeaderReader | { readonly cookie?: string | string[] | undefined } }

/** One header of a request. HTTP/2 may send it in pieces (RFC 9113 §8.2.3). */
export function headerNamed(headers: object, name: string): string | null | undefined {
  if ('get' in headers && typeof headers.get === 'function') return headers.get(name)
  const header = (headers as Record<string, string | string[] | undefined>)[name]
  return Array.isArray(header) ? header.join('; ') : header
}

function uncheckedHeaderOf(source: CookieSource): string | null | undefined {
  if (typeof source !== 'object' || !source) return source
  if ('getSetCookie' in source && 'get' in source) return source.get('cookie')
  const { headers } = source
  if (!headers) {
    throw new CookieError(
      'invalid-value',
      'createServerJar got no request. Pass a Cookie header, Headers, a Request or a Node request, and await a promise first.',
    )
  }
  return headerNamed(headers, 'cookie')
}

/** A request's `Cookie` header. */
export const headerOf = (source: CookieSource): string => checkHeader(uncheckedHeaderOf(source))
