import { covers, isOnDomain } from '../text/domainAndPath.js'
import type { StoredCookie } from '../text/parseHeader.js'

/**
 * Whether another tab may be why one of our lines does not read back. It is not, if the line could
 * never show here, or has done what it says. `found` is what the page has under that name.
 */
export function mayBeReplaced(line: string, found: StoredCookie[]): boolean {
  const attribute = (label: string): string => line.match(`; ${label}=([^;]*)`)?.[1] ?? ''
  const domain = attribute('Domain')
    .replace(/^\.(?=.)/, '')
    .toLowerCase()
  // A test's stand-in for the page may have no address.
  const { pathname = '/', hostname } = globalThis.location ?? {}
  if (!covers(attribute('Path'), pathname) || !isOnDomain(hostname, domain)) return false

  const maxAge = attribute('Max-Age')
  const isPast = maxAge ? maxAge === '0' : Date.parse(attribute('Expires')) <= Date.now()
  const [pair] = line.split(';')
  // Only a removal is meant to be in the past, and it has no value.
  if (isPast) return found.length > 0 && /^[^=]*=$/.test(pair!)
  return !found.some((stored) => stored.join('=') === pair)
}
