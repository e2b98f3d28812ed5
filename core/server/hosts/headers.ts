import { refuse } from '../../error.js'
import { SET_COOKIE, withLines, type ResponseLines } from '../response.js'

export interface FetchHeaders {
  getSetCookie(): string[]
  append(name: string, value: string): void
  delete(name: string): void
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
