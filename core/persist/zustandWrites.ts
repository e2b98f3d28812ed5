import { attempt, isPromise } from '../attempt.js'
import { spell } from './spell.js'

/** The `storage` option of Zustand's `persist`. Any of its methods may be async. */
export interface PersistStorage {
  getItem(name: string): unknown
  setItem(name: string, value: { state: unknown }): unknown
  removeItem(name: string): unknown
}

/** What a follower and its store's storage tell each other. */
export interface Writes {
  /** The name and the saved state that the cookie last gave or took. They are not written again. */
  agreed?: string | undefined
  /** Set during a hydration hook. What that sets, such as a flag, each tab sets for itself. */
  isInHook?: boolean
  begun: number
  ended: number
}

/** `storage`, but it writes only what is news, and counts those writes. */
export function guardWrites(
  storage: PersistStorage,
  writes: Writes,
  isFollowing: () => boolean,
): PersistStorage {
  function end(hasFailed: boolean): void {
    writes.ended++
    if (hasFailed) writes.agreed = undefined
  }
  return {
    getItem(name) {
      if (!isFollowing()) return storage.getItem(name)
      // An error would leave the store marked as not hydrated.
      const stored = attempt(() => storage.getItem(name))
      return isPromise(stored) ? stored.then(undefined, () => {}) : stored
    },
    setItem(name, value) {
      const text = spell([name, value.state])
      const isNews = !writes.isInHook && (!text || text !== writes.agreed)
      writes.agreed = text
      if (!isNews) return
      writes.begun++
      try {
        const result = storage.setItem(name, value)
        if (isPromise(result))
          result.then(
            () => end(false),
            () => end(true),
          )
        else end(false)
        return result
      } catch (error) {
        end(true)
        throw error
      }
    },
    removeItem: (name) => storage.removeItem(name),
  }
}
