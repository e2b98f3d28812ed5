import { refuse } from '../error.js'
import type { CookieDefinition } from '../typed/definition.js'

/**
 * The other visitors who get a response. With `'same-cookies'`, they are those who sent the same
 * `Cookie` header, which may then be read.
 */
export type SharedWith = 'anyone' | 'same-cookies'

/** The `Set-Cookie` lines of a response, whoever wrote them. */
export interface ResponseLines {
  read(): readonly string[]
  /** Adds lines in place of `replaced`, or throws an error that names `cookie`. */
  write(added: string[], replaced: string[], cookie: CookieDefinition): void
  /** Whether the host adds these lines to a Response that a handler returns. */
  joinsResponse?: boolean
  /** Set where other visitors get this response too, so it takes no cookie. */
  sharedWith?: SharedWith | undefined
}

// In lower case, as h3 spells it: the response of a cached Nitro handler tells the spellings apart.
export const SET_COOKIE = 'set-cookie'

/** A header as Node gives it: absent, one line or a list. */
export const toLines = (header: unknown): readonly string[] =>
  Array.isArray(header) ? header : header ? [String(header)] : []

/** The lines that `others` lacks. */
export function withoutLines(lines: readonly string[], others: readonly string[]): string[] {
  const unwanted = new Set(others)
  return lines.filter((line) => !unwanted.has(line))
}

export const withLines = (
  lines: readonly string[],
  added: string[],
  replaced: string[],
): string[] => [...(replaced.length ? withoutLines(lines, replaced) : lines), ...added]

export const isSameList = (one: readonly string[], other: readonly string[]): boolean =>
  one.length === other.length && one.every((line, index) => line === other[index])

/** The lines of `first` that `second` lacks, and then `second`. */
export const union = (first: readonly string[], second: readonly string[]): string[] => [
  ...withoutLines(first, second),
  ...second,
]

/**
 * The lines for a Response: those written so far, and then its own, with none twice. If it was made
 * from their headers, its own begin with a copy of them, which may hold lines since `replaced`.
 */
export function beforeOwn(
  written: readonly string[],
  own: readonly string[],
  replaced: readonly string[],
): string[] {
  const known = new Set([...written, ...replaced])
  const firstNew = own.findIndex((line) => !known.has(line))
  return union(written, firstNew < 0 ? [] : own.slice(firstNew))
}

export function refuseLate({ name }: CookieDefinition): never {
  refuse('unavailable', name, 'comes after the headers were sent. Write it before the body.')
}
