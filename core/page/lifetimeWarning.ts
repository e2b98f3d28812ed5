// Development only: see ../dev.ts.
import { shared } from '../shared.js'
import type { CookieAttributes } from '../text/attributes.js'
import { toRecord } from '../text/parseHeader.js'
import { isLive, parseSetCookie } from '../text/parseLine.js'
import { warnOnce } from '../warn.js'
import { readDocument } from './document.js'

/** Call it before a line is written. It warns if that cuts a lifetime which this page has given. */
export function warnOfLostLifetime(
  line: string,
  name: string,
  attributes: CookieAttributes = {},
): void {
  const lasting = (shared.lastingCookies ??= new Set()) as Set<string>
  const write = parseSetCookie(line)
  const key = JSON.stringify([name, write.domain, write.path])
  const hadLifetime = lasting.delete(key)
  if (write.expiry !== Infinity) {
    if (isLive(write)) lasting.add(key)
    return
  }
  // `expires: undefined`, or a `lifetime` that gives none, asks for the session.
  const isMeant = ['expires', 'maxAge', 'lifetime'].some((option) => option in attributes)
  if (hadLifetime && !isMeant && name in toRecord(readDocument())) {
    warnOnce(
      `Cookie "${name}" had a lifetime, and this write has none, so it now ends with the session. Put expires or lifetime in its definition or its hook's options. If you mean it, pass expires: undefined.`,
    )
  }
}
