import { refuse } from '../error.js'
import type { CookieDefinition } from '../typed/definition.js'

/** The `Set-Cookie` lines of a response, whoever wrote them. */
export interface ResponseLines {
  read(): readonly string[]
  /** Adds lines in place of `replaced`, or throws an error that names `cookie`. */
  write(added: string[], replaced: string[], cookie: CookieDefinition): void
}

export interface NodeResponse {
  readonly headersSent: boolean
  getHeader(name: string): unknown
  setHeader(name: string, value: string[]): unknown
  appendHeader?(name: string, value: string[]): unknown
}

export interface FetchHeaders {
  getSetCookie(): string[]
  append(name: string, value: string): void
  delete(name: string): void
}

export const SET_COOKIE = 'Set-Cookie'

/** A header as Node gives it: absent, one line or a list. */
export const toLines = (header: unknown): readonly string[] =>
  Array.isArray(header) ? header : header ? [String(header)] : []

export const withLines = (
  lines: readonly string[],
  added: string[],
  replaced: string[],
): string[] => [...lines.filter((line) => !replaced.includes(line)), ...added]

export function refuseLate({ name }: CookieDefinition): never {
  refuse('unavailable', name, 'comes after the headers were sent. Write it before the body.')
}

export function linesOfNode(response: NodeResponse): ResponseLines {
  const read = (): readonly string[] => toLines(response.getHeader(SET_COOKIE))
  let ownList: string[] | undefined
  return {
    read,
    write(added, replaced, cookie) {
      if (response.headersSent) refuseLate(cookie)
      const lines = read()
      // Setting the header checks every line again, so appending keeps many writes linear. But Node
      // appends to the very array that was set, and other code may use its own for every request.
      if (lines === ownList && !replaced.length && response.appendHeader) {
        response.appendHeader(SET_COOKIE, added)
      } else {
        response.setHeader(SET_COOKIE, (ownList = withLines(lines, added, replaced)))
      }
    },
  }
}

export function linesOfHeaders(headers: FetchHeaders): ResponseLines {
  return {
    read: () => headers.getSetCookie(),
    write(added, replaced, { name }) {
      const lines = replaced.length ? withLines(headers.getSetCookie(), added, replaced) : added
      try {
        if (replaced.length) headers.delete(SET_COOKIE)
        for (const line of lines) headers.append(SET_COOKIE, line)
      } catch {
        refuse(
          'unavailable',
          name,
          'cannot be added to immutable headers. Use a copy: new Headers(headers).',
        )
      }
    },
  }
}
