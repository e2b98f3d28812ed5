// Next.js merges writes into `cookies()`, never into `headers()`. But `cookies()` drops a value with
// a stray `%`, and takes the last of a name. So a jar reads the header, and lays over it whatever
// `cookies()` says differently.
// Relies on private details of Next.js: the header `x-middleware-set-cookie`.
import type { cookies } from 'next/headers.js'
import { NextRequest } from 'next/server.js'
import { refuse } from '../../core/error.js'
import type { ResponseLines } from '../../core/server/response.js'
import { shared } from '../../core/shared.js'
import { readValue } from '../../core/text/encodings.js'
import { toLine } from '../../core/text/formatLine.js'
import {
  isLive,
  identityOf,
  parseSetCookie,
  valueLeftBy,
  type SetCookie,
} from '../../core/text/parseLine.js'
import { decodeName, decodeValue } from '../../core/text/percent.js'
import { hasHttpPrefix } from '../../core/text/prefix.js'
import type { CookieDefinition } from '../../core/typed/definition.js'

type NextCookies = Awaited<ReturnType<typeof cookies>>
type NextCookie = Extract<Parameters<NextCookies['set']>, [object]>[0]

/**
 * What jars wrote in each request, by stored name. In the render after an action, `cookies()` has
 * forgotten which were HttpOnly, and gives `''` for an empty cookie as for a removed one.
 */
const writesByRequest = (shared.nextWrites ??= new WeakMap()) as WeakMap<
  object,
  Map<string, SetCookie>
>

/** The value that `cookies()` holds for a write. A removed cookie is `''` there. */
const valueInNext = (write: SetCookie): string => decodeValue(valueLeftBy(write) ?? '')

/** A write as Next's `set` takes it. Throws if it would not read back once Next has encoded it. */
function toNextCookie(write: SetCookie, { name, encoding }: CookieDefinition): NextCookie {
  const [storedName, stored] = write.stored
  const value = valueInNext(write)
  const encoded = encodeURIComponent(value)
  if (isLive(write) && readValue(encoded, encoding) !== readValue(stored, encoding)) {
    refuse(
      'invalid-value',
      name,
      'would be changed by Next.js, which percent-encodes what it writes. Use withCookieJar, which sends it as it stands.',
    )
  }
  // Next escapes more than livejar does, so the size is checked again.
  toLine(name, storedName, encoded)
  const { path, domain, maxAge, expiry, secure, httpOnly, partitioned } = write
  return {
    name: storedName,
    value,
    ...{ path, domain, maxAge, secure, httpOnly, partitioned },
    expires: expiry === Infinity ? undefined : new Date(Math.max(expiry, 0)),
    sameSite: write.sameSite.toLowerCase() as NextCookie['sameSite'],
    priority: write.priority.toLowerCase() as NextCookie['priority'],
  }
}

/** A line that reads as what other code wrote through Next. It is never sent. */
function lineOf({ name, value, httpOnly }: NextCookie): string {
  const lifetime = value ? '' : '; Max-Age=0'
  const flags = httpOnly || hasHttpPrefix(name) ? '; Secure; HttpOnly' : '; Secure'
  return `${name}=${encodeURIComponent(value ?? '')}; Path=/${lifetime}${flags}`
}

/**
 * What a proxy has set HttpOnly with `response.cookies`. `cookies()` has its value and not its flags,
 * but Next passes the lines on in a header of its own, joined by commas.
 */
export function httpOnlyOfProxy(request: Headers): string[] {
  const lines = request.get('x-middleware-set-cookie')?.split(/,(?=[^;,]*=)/) ?? []
  return lines
    .map(parseSetCookie)
    .filter(({ httpOnly }) => httpOnly)
    .map(({ stored }) => decodeName(stored[0]))
}

/** Next's `cookies()` as the lines of a response. */
export function linesOfNext(request: Headers, store: NextCookies): ResponseLines {
  const cookie = request.get('cookie') ?? ''
  const sent = new NextRequest('http://localhost', { headers: { cookie } }).cookies
  const writes = writesByRequest.get(request) ?? new Map<string, SetCookie>()
  writesByRequest.set(request, writes)

  return {
    read: () =>
      store.getAll().flatMap((current) => {
        const write = writes.get(current.name)
        if (write && current.value === valueInNext(write)) {
          return write.line
        }
        return !write && current.value === sent.get(current.name)?.value ? [] : lineOf(current)
      }),

    write(lines, _, definition) {
      const added = lines.map(parseSetCookie)
      for (const write of added) {
        const earlier = writes.get(write.stored[0])
        if (earlier && identityOf(earlier) !== identityOf(write)) {
          refuse(
            'invalid-attribute',
            definition.name,
            'was already written with another path or domain, and Next.js keeps one write per name. Use withCookieJar.',
          )
        }
      }
      for (const next of added.map((write) => toNextCookie(write, definition))) {
        try {
          store.set(next)
        } catch {
          refuse(
            'unavailable',
            definition.name,
            'cannot be written while rendering. Write it in a server action, a route handler or the proxy.',
          )
        }
      }
      for (const write of added) writes.set(write.stored[0], write)
    },
  }
}
