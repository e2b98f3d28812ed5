import { CookieError, createJar, type Encoding } from 'livejar'

/** What became of one value under one encoding. */
export interface Trip {
  value: string
  result: boolean
  /** Where it went wrong, or `survives`. */
  message: string
}

const NAME = 'livejar_conformance'

async function askServer(
  baseUrl: string,
): Promise<{ name?: unknown; value?: unknown } | undefined> {
  const url = `${baseUrl}encoding?name=${NAME}`
  const response = await fetch(url, { credentials: 'include', cache: 'no-store' }).catch(() => {
    throw new Error(`No answer from ${url}. Is it running, and does it allow this origin?`)
  })
  return response.ok ? response.json().catch(() => undefined) : undefined
}

/** Writes a value, has the server read and rewrite it if there is one, and reads it back. */
export async function sendOnTrip(
  value: string,
  encoding?: Encoding,
  baseUrl?: string,
): Promise<Trip> {
  const jar = createJar({ encoding })
  const failed = (message: string): Trip => ({ value, result: false, message })
  try {
    if (!jar.set(NAME, value)) return failed('the browser declined it')
    if (baseUrl) {
      const answer = await askServer(baseUrl)
      if (answer?.name !== NAME) return failed('the server failed')
      if (answer.value !== value) return failed(`the server read ${JSON.stringify(answer.value)}`)
    }
    const back = jar.getEvery(NAME).find((text) => text !== value)
    if (back !== undefined) return failed(`came back as ${JSON.stringify(back)}`)
    return jar.get(NAME) === value ? { value, result: true, message: 'survives' } : failed('lost')
  } catch (error) {
    if (error instanceof CookieError) return failed('refused')
    throw error
  } finally {
    jar.clear([NAME])
  }
}
