import { CookieError } from '../error.js'
import type { BasicJar } from '../jar/basicJar.js'
import type { CookieRecord } from '../text/parseHeader.js'
import type { Options } from '../typed/definition.js'
import type { Initial, ReadableJar } from './provided.js'
import { problemWith, warningOfDefaults } from './warnings.js'

/** What every hook takes. */
export interface InitialOption {
  /** The record from `jar.pick`, for a component with no provider. It wins over a provider's. */
  initial?: Initial | undefined
}

/** What `useCookie` takes. */
export type HookOptions<T = string> = Options<T> & InitialOption

/** What a hook reads on a server and while it hydrates. After that, it reads `live`. */
export function htmlJarOf(
  initial: Initial | undefined,
  provided: ReadableJar | undefined,
  live: Pick<BasicJar, 'get'>,
): ReadableJar | undefined {
  let htmlJar = provided
  let problem: string | undefined
  if (initial) {
    htmlJar = {
      get: ({ name }) => (typeof initial[name] === 'string' ? initial[name] : undefined),
      getAll: () => initial as CookieRecord,
    }
  }
  try {
    if (process.env.NODE_ENV !== 'production') {
      problem = problemWith(initial)
      htmlJar = warningOfDefaults(htmlJar, live)
    }
  } catch {}
  if (problem) throw new CookieError('invalid-value', problem)
  return htmlJar
}
