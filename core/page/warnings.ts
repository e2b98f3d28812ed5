// Development only: see ../dev.ts.
import { attempt } from '../attempt.js'
import { toSnapshot } from '../text/parseHeader.js'
import { isLive, parseSetCookie, valueLeftBy, type SetCookie } from '../text/parseLine.js'
import { isOnDomain } from '../text/domainAndPath.js'
import type { CookieDefinition } from '../typed/definition.js'
import { warnOnce } from '../warn.js'
import { readDocument } from './document.js'
import { coversPage, isEnabled, isSandboxed } from './scope.js'

/** Where proxies and servers begin to refuse a request's `Cookie` header. */
const CROWDED_BYTES = 8192

const HIDDEN =
  'is hidden behind another cookie of that name, on another path or domain, or of which only one is partitioned. Remove that one with its own attributes, or all with cookies.clear([name]).'

const DROPPED = 'Or a consent tool, an extension or a browser setting drops the write.'

function whyDeclined(write: SetCookie, cookie: CookieDefinition, values: string[]): string {
  const { domain, path, secure, stored } = write
  if (isLive(write) && values.includes(stored[1])) return HIDDEN
  if (domain && !isOnDomain(location.hostname, domain)) {
    return "has a domain that this page is not on. Use this host's, a parent's, or none."
  }
  if (path && !coversPage(path)) {
    return 'has a path that does not cover this page as it was loaded, so the page cannot read it. Use the path "/".'
  }
  const inForeignFrame = !isSandboxed() && !attempt(() => top!.location.href)
  if (inForeignFrame && !(cookie.partitioned && /none/i.test(cookie.sameSite ?? ''))) {
    return "was declined in a frame of another origin. In a cross-site frame, use sameSite: 'none' and partitioned: true."
  }
  if (!isEnabled()) {
    return 'was declined, as cookies are blocked here, by a setting or in a sandboxed frame. Check cookies.enabled, and fall back on createMemoryJar.'
  }
  const isSecureOnHttp = secure && location.protocol === 'http:'
  if (isSecureOnHttp && !globalThis.isSecureContext) {
    return 'is Secure, and this page is plain http. Use https.'
  }
  if (!isLive(write) && values.length) return `${HIDDEN} ${DROPPED}`
  // A page cannot check any of these.
  const suffix = domain ? 'Its domain may be a public suffix; use a longer one, or none. ' : ''
  const https = isSecureOnHttp
    ? 'It is Secure, which WebKit declines on plain http, even on localhost; use https. '
    : ''
  return `was declined, though cookies.enabled is true. ${suffix}${https}The server may have set an HttpOnly cookie of that name, or https a Secure one, which this page cannot replace; use another name. ${DROPPED}`
}

/** Says why a line that was just written does not read back, and when cookies grow too many. */
export function warnAboutWrite(line: string, cookie: CookieDefinition, taken: boolean): void {
  const header = readDocument()
  const write = parseSetCookie(line)
  const values = (toSnapshot(header).get(cookie.name) ?? []).map(([, value]) => value)
  if (!taken && values[0] !== valueLeftBy(write)) {
    warnOnce(`Cookie "${cookie.name}" ${whyDeclined(write, cookie, values)}`)
  } else if (values.length && new TextEncoder().encode(header).length > CROWDED_BYTES) {
    warnOnce(
      `Cookie "${cookie.name}" and the page's others together pass 8 KB, where servers begin to refuse requests. Store less.`,
    )
  }
}
