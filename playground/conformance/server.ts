const TIME_LIMIT = 5000

/** The URL that the server answers on. Throws if it could not get this page's cookies there. */
export function endpointOf(baseUrl: string): URL {
  if (!/^(https?:\/\/|\/|\.)/i.test(baseUrl) || !URL.canParse(baseUrl, location.href)) {
    throw new Error(
      `"${baseUrl}" is not a full URL. Begin with http:// or https://, as in http://${location.hostname}:3000/.`,
    )
  }
  const url = new URL('encoding', new URL(baseUrl, location.href))
  if (url.hostname === location.hostname) return url
  throw new Error(
    `This page is on ${location.hostname}, so the browser sends none of its cookies to ${url.hostname}. Use one host name for both.`,
  )
}

/** Has the server read this cookie and set it again. Gives its answer, or `undefined` if that is no JSON. */
export async function askServer(
  endpoint: URL,
  name: string,
): Promise<{ name?: unknown; value?: unknown } | undefined> {
  const signal = AbortSignal.timeout(TIME_LIMIT)
  try {
    const response = await fetch(`${endpoint}?name=${name}`, {
      credentials: 'include',
      cache: 'no-store',
      signal,
    })
    const text = await response.text()
    return response.ok ? JSON.parse(text) : undefined
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    const message = signal.aborted
      ? `No answer from ${endpoint} within ${TIME_LIMIT / 1000} seconds.`
      : `No answer from ${endpoint}. Is it running, and does it allow this origin?`
    throw new Error(message, { cause: error })
  }
}
