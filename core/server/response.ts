import { CookieError, refuse } from '../error.js'

interface NodeResponse {
  readonly headersSent: boolean
  getHeader(name: string): unknown
  setHeader(name: string, value: string[]): unknown
}

interface FetchHeaders {
  getSetCookie(): string[]
  append(name: string, value: string): void
  delete(name: string): void
}

/** A Node response, or the Fetch `Headers` that a response will be made with. */
export type CookieTarget = NodeResponse | FetchHeaders

const HEADER = 'Set-Cookie'

/** Throws unless `Set-Cookie` can be written to this. */
export function checkResponse(response: CookieTarget): void {
  if (!('setHeader' in response || 'append' in response)) {
    throw new CookieError(
      'invalid-value',
      'createServerJar cannot write to this response. Pass a Node response, or Fetch Headers.',
    )
  }
}

/**
 * Adds lines to a response in place of the jar's `earlier` ones. Other code's lines stay. An error
 * speaks of the cookie called `name`.
 */
export function replaceLines(
  response: CookieTarget,
  name: string,
  added: string[],
  earlier: ReadonlySet<string | undefined>,
): void {
  const replaced = (lines: string[]): string[] => [
    ...lines.filter((other) => !earlier.has(other)),
    ...added,
  ]

  if ('setHeader' in response) {
    if (response.headersSent) {
      refuse('unavailable', name, 'comes after the headers were sent. Write it before the body.')
    }
    response.setHeader(HEADER, replaced([response.getHeader(HEADER) ?? []].flat().map(String)))
    return
  }

  const lines = replaced(response.getSetCookie())
  try {
    response.delete(HEADER)
  } catch {
    refuse(
      'unavailable',
      name,
      'cannot be added to immutable headers. Use a copy: new Headers(headers).',
    )
  }
  for (const each of lines) response.append(HEADER, each)
}
