import { CookieError, createJar, rawEncoding, removeCookie, type Encoding } from 'livejar'
import { askServer } from './server.ts'

/** What became of one value under one encoding. */
export interface Trip {
  value: string
  result: boolean
  /** Where it went wrong, or `survives`. */
  message: string
}

// Each tab has a cookie of its own, as another may be running too.
const NAME = `livejar_conformance_${crypto.getRandomValues(new Uint32Array(1))}`
const rawJar = createJar({ encoding: rawEncoding })

/** Moves the cookie to a path that only the server sees. Whatever the page then reads, the server has set. */
function moveTo({ pathname }: URL): void {
  document.cookie = `${NAME}=${rawJar.get(NAME)}; Path=${pathname}`
  removeCookie(NAME)
}

/** Removes this tab's cookie, on whichever path it is. */
export function cleanUp(endpoint?: URL): void {
  if (endpoint) removeCookie(NAME, { path: endpoint.pathname })
  rawJar.clear([NAME])
}

/** Writes a value, has the server read and rewrite it if there is one, and reads it back. */
export async function sendOnTrip(
  value: string,
  encoding?: Encoding,
  endpoint?: URL,
): Promise<Trip> {
  const jar = createJar({ encoding })
  const failed = (message: string): Trip => ({ value, result: false, message })
  try {
    if (!jar.set(NAME, value)) return failed('the browser declined it')
    if (endpoint) {
      moveTo(endpoint)
      const answer = await askServer(endpoint, NAME)
      if (answer?.name !== NAME) return failed('the server failed')
      if (answer.value !== value) return failed(`the server read ${JSON.stringify(answer.value)}`)
    }
    const back = jar.get(NAME)
    if (back === undefined) return failed('the server set no cookie that this page can read')
    if (back !== value) return failed(`came back as ${JSON.stringify(back)}`)
    return { value, result: true, message: 'survives' }
  } catch (error) {
    if (error instanceof CookieError) return failed('refused')
    throw error
  } finally {
    cleanUp(endpoint)
  }
}
