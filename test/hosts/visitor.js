import { CookieJar } from 'tough-cookie'

/** A visitor whose cookies are kept by tough-cookie. It follows no redirect. */
export function createVisitor(origin, cookies = {}) {
  const store = new CookieJar()
  for (const pair of Object.entries(cookies))
    store.setCookieSync(`${pair.join('=')}; Path=/`, origin)
  return {
    async fetch(path, init) {
      const url = new URL(path, origin).href
      const cookie = store.getCookieStringSync(url)
      const headers = { accept: 'text/html', ...(cookie && { cookie }), ...init?.headers }
      const response = await fetch(url, { redirect: 'manual', ...init, headers })
      for (const line of response.headers.getSetCookie()) {
        store.setCookieSync(line, url, { ignoreError: true })
      }
      return response
    },
    /** The stored value of each cookie. */
    held: () =>
      Object.fromEntries(store.getCookiesSync(origin).map(({ key, value }) => [key, value])),
  }
}
