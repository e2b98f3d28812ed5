// Reads and copies a Fetch Response so that nothing but its cookies can differ, in any runtime.
// Relies on private details of Bun: when a slice is 206.
import { CookieError } from '../error.js'
import { isSameList, SET_COOKIE } from './response.js'

interface OfWorkerd {
  webSocket?: unknown
  cf?: unknown
}

/** Bun answers 206 for a slice of a file only while nothing has looked at the response's headers. */
const isBun = (): boolean => 'Bun' in globalThis

export const linesOn = (response: Response): string[] =>
  (isBun() ? new Response(null, response) : response).headers.getSetCookie()

function copyOf(response: Response, lines: string[]): Response {
  if (isBun() && isSameList(lines, linesOn(response))) return new Response(response.body, response)
  // Not `new Response(body, response)`. Under @hono/node-server 1, that shares the headers, and
  // reading any other member first forgets those that were set after the response was made.
  // Nor does every `Response` copy the `Headers` that it is given, so only these new ones are edited.
  const headers = new Headers(response.headers)
  headers.delete(SET_COOKIE)
  for (const line of lines) headers.append(SET_COOKIE, line)
  const { status, statusText, webSocket, cf } = response as Response & OfWorkerd
  const init = { status, statusText, headers, webSocket, cf }
  const copy = new Response(response.body, init)
  // @hono/node-server works out the length of a stream only for a response whose `body` has been got.
  // On Deno, that can lose the length.
  if (!('Deno' in globalThis)) void copy.body
  return copy
}

/** A copy of a Response, with headers of its own and just these `Set-Cookie` lines. */
export function withSetCookie(response: Response, lines: string[]): Response {
  try {
    return copyOf(response, lines)
  } catch {
    throw new CookieError(
      'unavailable',
      'This response cannot be copied to add cookies. Use one with an unread body and a status from 200 to 599.',
    )
  }
}

/** `withSetCookie` for a Response whose body has been read. The copy's is used up too. */
export function spentWithSetCookie(response: Response, lines: string[]): Response {
  const copy = withSetCookie(new Response(new Uint8Array(), response), lines)
  void copy.arrayBuffer()
  return copy
}
