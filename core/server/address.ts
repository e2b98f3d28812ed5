import { attempt } from '../attempt.js'
import { shared } from '../shared.js'
import { covers, isOnDomain } from '../text/domainAndPath.js'
import type { SetCookie } from '../text/parseLine.js'
import { headerNamed } from './request.js'

/** Where a request seems to be going. A proxy, a base path or a rewrite can make that wrong. */
export interface Address {
  /** A header alone has neither. */
  host?: string | undefined
  path?: string
  /** The host of a request that has no URL. Only a warning goes by it. */
  hostInHeaders?: string | undefined
  /** The lines with a path or a domain that this request's jars have written. No URL judges those. */
  jarLines: Set<string>
}

interface HasUrl {
  readonly url?: unknown
  readonly originalUrl?: unknown
  readonly headers?: object
}

const jarLinesBy = (shared.jarLines ??= new WeakMap()) as WeakMap<object, Set<string>>

/** Two jars belong to one request if they were given the same headers or the same response. */
function jarLinesOf(...parts: unknown[]): Set<string> {
  const keys = parts.filter((part): part is object => Object(part) === part)
  const lines = keys.map((key) => jarLinesBy.get(key)).find(Boolean) ?? new Set()
  for (const key of keys) jarLinesBy.set(key, lines)
  return lines
}

/** The host that the browser has asked, with no port. */
export function hostOf(headers: object, hostInUrl?: string): string | undefined {
  const authority =
    headerNamed(headers, 'x-forwarded-host')?.split(',')[0] ??
    headerNamed(headers, 'host') ??
    hostInUrl
  return authority && attempt(() => new URL(`http://${authority}`).hostname)
}

/** The address of a Fetch or Node request. */
export function addressOf(request: unknown, response?: unknown): Address {
  const { url, originalUrl, headers } = Object(request) as HasUrl
  const jarLines = jarLinesOf(headers ?? request, response)
  // A mounted router cuts its prefix from `url`. Koa keeps the whole on its context.
  const whole = originalUrl ?? (response as HasUrl | undefined)?.originalUrl ?? url
  if (typeof url !== 'string' || typeof whole !== 'string' || !headers) return { jarLines }
  const [, hostInUrl, path] = /^(?:\w+:\/\/([^/?#]*))?([^?#]*)/.exec(whole)!
  return { host: hostOf(headers, hostInUrl), path: path || '/', jarLines }
}

/** Whether the browser would send this cookie to the address. Where that is not known, it would. */
export function reaches({ domain, path }: SetCookie, address: Address): boolean {
  const reachesHost = !address.host || isOnDomain(address.host, domain)
  return reachesHost && (!address.path || covers(path, address.path))
}
