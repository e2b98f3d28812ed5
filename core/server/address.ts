import { attempt } from '../attempt.js'
import type { SetCookie } from '../text/parseLine.js'
import { covers } from '../text/path.js'
import { headerNamed } from './request.js'

/** What the browser asked for. */
export interface Address {
  host: string | undefined
  path: string
}

interface HasUrl {
  readonly url?: unknown
  readonly originalUrl?: unknown
  readonly headers?: object
}

/** The address of a Fetch or Node request. A header alone has none. */
export function addressOf(request: unknown, response?: unknown): Address | undefined {
  const { url, originalUrl, headers } = Object(request) as HasUrl
  // A mounted router cuts its prefix from `url`. Koa keeps the whole on its context.
  const whole = originalUrl ?? (response as HasUrl | undefined)?.originalUrl ?? url
  if (typeof url !== 'string' || typeof whole !== 'string' || !headers) return undefined
  const [, hostInUrl, path] = /^(?:\w+:\/\/([^/?#]*))?([^?#]*)/.exec(whole)!
  const authority =
    headerNamed(headers, 'x-forwarded-host')?.split(',')[0] ??
    headerNamed(headers, 'host') ??
    hostInUrl
  const host = authority && attempt(() => new URL(`http://${authority}`).hostname)
  return { host, path: path || '/' }
}

/** Whether the browser would send this cookie to the address, if that is known. */
export function reaches({ domain, path }: SetCookie, address: Address | undefined): boolean {
  if (!address) return true
  const isOnDomain = !domain || !address.host || `.${address.host}`.endsWith(`.${domain}`)
  return isOnDomain && covers(path, address.path)
}
