import { DEV } from '../dev.js'
import { CookieError } from '../error.js'
import { isOnDomain } from '../text/domainAndPath.js'
import { isAccepted, parseSetCookie } from '../text/parseLine.js'
import { decodeName } from '../text/percent.js'
import { warnOnce } from '../warn.js'
import type { Address } from './address.js'
import { fromBytes } from './bytes.js'

interface HasSetCookie {
  getSetCookie(): string[]
}

/** Another server's answer: a Fetch `Response`, its `Headers`, or its `Set-Cookie` lines. */
export type Upstream = { readonly headers: HasSetCookie } | HasSetCookie | readonly string[]

// Next.js and h3 split a line at such a comma, and would send the rest as a cookie of its own.
const SECOND_COOKIE = /,[^,;=]*=/
const NOT_A_HEADER = /[^\t -~\x80-\xff]/

function linesIn(upstream: Upstream): readonly unknown[] {
  if (Array.isArray(upstream)) return upstream
  const headers = (upstream as { headers?: HasSetCookie })?.headers ?? (upstream as HasSetCookie)
  if (typeof headers?.getSetCookie === 'function') return headers.getSetCookie()
  throw new CookieError(
    'invalid-value',
    'forward got no response. Pass a Response, Headers or an array of Set-Cookie lines, and await a promise first.',
  )
}

function warnOfMalformedLine(name: string): void {
  warnOnce(`Cookie "${name}" was not forwarded, as its line is malformed. Mend it upstream.`)
}

/** Development only: see ../dev.ts. A browser drops a line whose `Domain` does not cover the host. */
export function warnOfForeignDomains(
  lines: [name: string, line: string][],
  address: Address,
): void {
  const host = address.host ?? address.hostInHeaders
  for (const [name, line] of lines) {
    if (!host || isOnDomain(host, parseSetCookie(line).domain)) continue
    warnOnce(
      `Cookie "${name}" was forwarded with a Domain that does not cover this request's host, so the browser drops it. Have the backend send this site's domain, or none. Behind a proxy, send X-Forwarded-Host.`,
    )
  }
}

/** The sound lines of the named cookies, each with its name. */
export function chooseLines(upstream: Upstream, names: string[]): [name: string, line: string][] {
  return linesIn(upstream).flatMap((line): [string, string][] => {
    if (typeof line !== 'string') return []
    const cookie = parseSetCookie(line)
    const name = decodeName(fromBytes(cookie.stored[0]))
    if (!names.includes(name)) return []
    if (isAccepted(cookie) && !NOT_A_HEADER.test(line) && !SECOND_COOKIE.test(line)) {
      return [[name, line]]
    }
    if (DEV) warnOfMalformedLine(name)
    return []
  })
}
