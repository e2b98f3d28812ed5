import { SHARED_HEADER } from '../../../core/server/hosts/nitro.js'
import { NOTES } from '../../../core/server/hosts/nitro3.js'
import { headerNamed } from '../../../core/server/request.js'
import { isNitro2, requestOf, setRequestHeaders, type NitroEvent } from './event.js'
import {
  closeRequest,
  contextWithoutPage,
  openRequest,
  outerPageOf,
  takeOuterNotes,
} from './outerPage.js'
import { headersSoFar, linesOfEvent } from './request.js'

type Fetch = (url: unknown, init?: { headers?: object; context?: object }) => unknown
type FetchingEvent = NitroEvent & Partial<Record<'fetch' | '$fetch', Fetch>>

interface NitroApp {
  hooks: {
    hook(name: 'request', action: (event: FetchingEvent) => void): void
    hook(name: 'response', action: (response: unknown, event: NitroEvent) => void): void
    hook(
      name: 'error',
      action: (error: unknown, context: { event?: NitroEvent; tags?: string[] }) => void,
    ): void
  }
}

function startNotes(event: NitroEvent): void {
  if (isNitro2(event)) return
  event.context[NOTES] = { event, arrival: event.req, outer: takeOuterNotes(event.req) }
}

const cookieHeaderOf = (event: NitroEvent): unknown =>
  headerNamed(requestOf(event).headers, 'cookie')

/** Nuxt 4.7 fetches with a copy of the page's headers, and not through the event. */
function catchUpWithPage(event: NitroEvent): void {
  const page = outerPageOf(event)
  if (page && cookieHeaderOf(event) === cookieHeaderOf(page)) {
    setRequestHeaders(event, headersSoFar(page))
  }
}

/** A shared route's inner requests are shared too, as what they answer goes into its response. */
const headersForFetch = (event: NitroEvent): Record<string, string> =>
  linesOfEvent(event).sharedWith === 'anyone' ? { [SHARED_HEADER]: '1' } : headersSoFar(event)

function wrapFetches(event: FetchingEvent): void {
  for (const method of ['fetch', '$fetch'] as const) {
    const fetch = event[method]
    if (!fetch) continue
    const fetchWithCookies: Fetch = (url, init) => {
      if (!String(url).startsWith('/')) return fetch(url, init)
      const headers = { ...headersForFetch(event), ...init?.headers }
      // Nitro 2 drops an empty header. It would then pass for the page's own, where the visitor sent none.
      const isAnonymous = isNitro2(event) && headerNamed(headers, 'cookie') === ''
      return fetch(url, {
        ...(isAnonymous && { context: contextWithoutPage(event) }),
        ...init,
        headers,
      })
    }
    event[method] = Object.assign(fetchWithCookies, fetch)
  }
}

/** Shows inner requests the cookies that were written without a jar, as by h3's `setCookie`. */
export default function plugin({ hooks }: NitroApp): void {
  hooks.hook('request', (event) => {
    startNotes(event)
    catchUpWithPage(event)
    wrapFetches(event)
  })
  // The error page is fetched next, with a copy of this request's headers.
  hooks.hook('error', (_, { event, tags }) => {
    if (!event || (isNitro2(event) && !tags?.includes('request'))) return
    setRequestHeaders(event, headersSoFar(event))
    openRequest(event)
  })
  // Only Nitro 3 calls this.
  hooks.hook('response', (_, event) => closeRequest(event))
}
