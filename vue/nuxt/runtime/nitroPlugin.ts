import { headersSoFar, type NitroEvent } from './request.js'

type Fetch = (url: unknown, init?: { headers?: object }) => unknown

interface NitroApp {
  hooks: {
    hook(
      name: 'request',
      action: (event: NitroEvent & Record<'fetch' | '$fetch', Fetch>) => void,
    ): void
    hook(
      name: 'error',
      action: (error: unknown, context: { event?: NitroEvent; tags?: string[] }) => void,
    ): void
  }
}

/** Shows inner requests the cookies that were written without a jar, as by h3's `setCookie`. */
export default function plugin({ hooks }: NitroApp): void {
  hooks.hook('request', (event) => {
    for (const method of ['fetch', '$fetch'] as const) {
      const fetch = event[method]
      const fetchWithCookies: Fetch = (url, init) =>
        String(url).startsWith('/')
          ? fetch(url, { ...init, headers: { ...headersSoFar(event), ...init?.headers } })
          : fetch(url, init)
      event[method] = fetchWithCookies
    }
  })
  // The error page is fetched next, with a copy of this request's headers.
  hooks.hook('error', (_, { event, tags }) => {
    if (event && tags?.includes('request'))
      Object.assign(event.node.req.headers, headersSoFar(event))
  })
}
