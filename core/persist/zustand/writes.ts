import { attempt, isPromise } from '../../attempt.js'
import { stateKey } from '../stateKey.js'

/** The `storage` option of Zustand's `persist`. Any of its methods may be async. */
export interface PersistStorage {
  getItem(name: string): unknown
  setItem(name: string, value: { state: unknown }): unknown
  removeItem(name: string): unknown
}

/** What a follower and its store's storage tell each other. */
export interface Writes {
  /** The `stateKey` of the name and state that were last loaded or saved. They are not written again. */
  lastSyncedKey?: string | undefined
  /** Set during a hydration hook. What that sets, such as a flag, each tab sets for itself. */
  isInHook?: boolean
  /** How many writes have begun and ended. Over an async storage, some may be under way. */
  begun: number
  ended: number
}

/** The result of `action`, or `undefined` for an error, which would leave the store marked as not hydrated. */
export function ignoringErrors(action: () => unknown): unknown {
  const result = attempt(action)
  return isPromise(result) ? result.then(undefined, () => {}) : result
}

/** `storage`, but it writes only a state that has changed, and counts those writes. */
export function guardWrites(
  storage: PersistStorage,
  writes: Writes,
  isApplyingChange: () => boolean,
  onWrite: () => void,
): PersistStorage {
  function end(hasFailed: boolean): void {
    writes.ended++
    if (hasFailed) writes.lastSyncedKey = undefined
  }
  return {
    getItem: (name) =>
      isApplyingChange() ? ignoringErrors(() => storage.getItem(name)) : storage.getItem(name),
    setItem(name, value) {
      const key = stateKey([name, value.state])
      const needsWrite = !writes.isInHook && (!key || key !== writes.lastSyncedKey)
      writes.lastSyncedKey = key
      if (!needsWrite) return
      writes.begun++
      onWrite()
      try {
        const result = storage.setItem(name, value)
        if (isPromise(result)) {
          result.then(
            () => end(false),
            () => end(true),
          )
        } else {
          end(false)
        }
        return result
      } catch (error) {
        end(true)
        throw error
      }
    },
    removeItem: (name) => storage.removeItem(name),
  }
}
