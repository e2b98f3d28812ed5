import { DEV } from './dev.js'
import { noteIssues } from './typed/refusedText.js'
import { warnOnce } from './warn.js'

/** The result of `action`, or `undefined` if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch (thrown) {
    if (DEV) noteIssues(thrown)
    return undefined
  }
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

/**
 * `attempt` for a user's codec, schema or encoding, where a promise is a failure too. They run on
 * a stranger's text, and a rejection that nobody handles would end a Node process.
 */
export const attemptSync = <T>(action: () => T): T | undefined =>
  attempt(() => {
    const result = action()
    if (!isPromise(result)) return result
    result.then(undefined, () => {})
    if (DEV) warnOnce('A codec, schema or encoding returned a promise. It must be synchronous.')
  })
