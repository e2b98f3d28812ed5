import type { CookieError } from '../error.js'
import type { BasicJar } from '../jar/basicJar.js'
import type { CookieRecord } from '../text/parseHeader.js'
import type { Cookie, Options } from '../typed/definition.js'
import type { Initial, ReadableJar } from './provided.js'
import { errorIn, warningOfUnread } from './warnings.js'

/** What every hook takes. */
export interface InitialOption {
  /** The record from `jar.pick`, for a component with no provider. It wins over a provider's. */
  initial?: Initial | undefined
}

/** What `useCookie` takes. */
export type HookOptions<T = string> = Options<T> & InitialOption

/** What a hook reads on a server and while it hydrates. After that, it reads `cookies` in `live`. */
export function htmlJarOf(
  initial: Initial | undefined,
  provided: ReadableJar | undefined,
  live: Pick<BasicJar, 'get'>,
  cookies: () => readonly Cookie[] | undefined,
): ReadableJar | undefined {
  let htmlJar = provided
  let error: CookieError | undefined
  if (initial) {
    htmlJar = {
      get: ({ name }) => (typeof initial[name] === 'string' ? initial[name] : undefined),
      getAll: () => initial as CookieRecord,
    }
  }
  try {
    if (process.env.NODE_ENV !== 'production') {
      error = errorIn(initial)
      htmlJar = warningOfUnread(htmlJar, live, cookies)
    }
  } catch {}
  if (error) throw error
  return htmlJar
}
