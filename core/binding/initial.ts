import type { CookieRecord } from '../text/parseHeader.js'
import type { Options } from '../typed/definition.js'
import type { Initial, ReadableJar } from './provided.js'

/** What every hook takes. */
export interface InitialOption {
  /** The record from `jar.pick`, for a component with no provider. It wins over a provider's. */
  initial?: Initial | undefined
}

/** What `useCookie` takes. */
export type HookOptions<T = string> = Options<T> & InitialOption

/** What a hook reads on a server and while it hydrates. */
export function htmlJarOf(
  initial: Initial | undefined,
  provided: ReadableJar | undefined,
): ReadableJar | undefined {
  if (!initial) return provided
  return {
    get: ({ name }) => (typeof initial[name] === 'string' ? initial[name] : undefined),
    getAll: () => initial as CookieRecord,
  }
}
