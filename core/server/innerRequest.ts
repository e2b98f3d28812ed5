// A host may hand a request on to itself: from a proxy to a page, or to an error page.
import { percentDecode } from '../text/percent.js'
import { addressOf } from './address.js'
import { headerNamed } from './request.js'
import { trackResponseCookies } from './responseCookies.js'
import { createServerStore } from './serverStore.js'
import type { ServerJar } from './types.js'

/** Names the cookies that were set HttpOnly on the way, which a `Cookie` header cannot say. */
const HTTP_ONLY_HEADER = 'x-livejar-http-only'

function httpOnlyNames(headers: object): string[] {
  const names = headerNamed(headers, HTTP_ONLY_HEADER)?.split(',') ?? []
  return names.map(percentDecode)
}

/** The headers that let an inner request see these lines, as written over the `Cookie` header. */
export function headersAfter(
  request: { readonly headers: object },
  cookie: string,
  lines: readonly string[],
): Record<string, string> {
  const response = trackResponseCookies({ read: () => lines, write() {} }, () => addressOf(request))
  const store = createServerStore(cookie, response)
  const secrets = (response.writes()?.names() ?? []).filter(store.isHttpOnly)
  const names = [...new Set([...httpOnlyNames(request.headers), ...secrets])]
  return {
    cookie: store.nextHeader(),
    ...(names.length && { [HTTP_ONLY_HEADER]: names.map(encodeURIComponent).join() }),
  }
}

/** Makes `pick` leave out what the outer request has set HttpOnly, and the names in `others`. */
export function keepSecrets(jar: ServerJar, headers: object, others: string[] = []): ServerJar {
  const { pick } = jar
  function pickPublic(...cookies: Parameters<typeof pick>): Record<string, string> {
    const picked = pick(...cookies)
    for (const name of [...httpOnlyNames(headers), ...others]) delete picked[name]
    return picked
  }
  jar.pick = pickPublic
  return jar
}
