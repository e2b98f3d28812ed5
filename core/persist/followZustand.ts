import { attempt, isPromise } from '../attempt.js'
import { CookieError } from '../error.js'
import { hasFields, type Fields } from '../typed/copy.js'
import type { CookieStorage } from './cookieStorage.js'
import { followingOf } from './following.js'
import { spell } from './spell.js'
import { keepUnsaved, resetSaved } from './zustandFields.js'

/** A Zustand store with the `persist` middleware. */
export interface ZustandStore {
  getState(): object
  getInitialState(): object
  setState(state: never, replace: true): unknown
  persist: {
    getOptions(): object
    hasHydrated(): boolean
    onHydrate(listener: () => void): () => void
  }
}

type Hook = (...args: unknown[]) => Hook | void

interface Options {
  name: string
  skipHydration?: boolean
  storage: {
    getItem(name: string): unknown
    setItem(name: string, value: { state: unknown }): unknown
    removeItem(name: string): unknown
  }
  partialize(state: Fields): unknown
  merge(persisted: unknown, current: Fields): Fields
  onRehydrateStorage?: Hook | undefined
}

type Persist = ZustandStore['persist'] & {
  getOptions(): Options
  setOptions(options: Partial<Options>): void
  rehydrate(): unknown
  onFinishHydration(listener: (state: object) => void): () => void
}

/** Runs `action`, and calls `end` once that has ended, at once unless it returns a promise. */
function afterwards<T>(action: () => T, end: (hasFailed: boolean) => void): T {
  try {
    const result = action()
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
}

/**
 * Keeps a Zustand store in step with its cookie, until the returned function is called. After a change
 * from elsewhere it holds what a reload would give it, and its unpersisted state. It writes nothing.
 *
 * @example
 * followZustand(useSearch, storage)
 */
export function followZustand(store: ZustandStore, storage: CookieStorage): () => void {
  const following = followingOf(storage)
  const persist = store?.persist as Persist
  if (!persist) {
    throw new CookieError('invalid-value', 'followZustand needs a store that uses persist.')
  }
  const options = (): Options => persist.getOptions() as Options
  const own = options().storage
  const spellSaved = (state: object): string | undefined =>
    spell([options().name, options().partialize(state as Fields)])

  let hasStarted = !options().skipHydration || persist.hasHydrated()
  /** The saved part of the state, as the cookie last gave or took it. It is not written again. */
  let agreed =
    hasStarted && storage.getItem(options().name) ? spellSaved(store.getState()) : undefined
  let isInHook = false
  /** The store's own writes, which may be async. Each is newer than a change that is seen meanwhile. */
  const writes = { begun: 0, ended: 0 }
  /** Gives the store its own options back, after a hydration that a change has started. */
  let restore: (() => void) | undefined

  const guarded: Options['storage'] = {
    getItem(name) {
      if (!restore) return own.getItem(name)
      // An error would leave the store marked as not hydrated.
      const stored = attempt(() => own.getItem(name))
      return isPromise(stored) ? stored.then(undefined, () => {}) : stored
    },
    setItem(name, value) {
      const text = spell([name, value.state])
      const isNews = !isInHook && (!text || text !== agreed)
      agreed = text
      if (!isNews) return
      writes.begun++
      return afterwards(
        () => own.setItem(name, value),
        (hasFailed) => {
          writes.ended++
          if (hasFailed) agreed = undefined
        },
      )
    },
    removeItem: (name) => own.removeItem(name),
  }

  /** What a hydration hook sets, such as a "has hydrated" flag, each tab sets for itself. */
  const unsaved = (hook: Hook | void): Hook | undefined =>
    typeof hook !== 'function'
      ? undefined
      : (...args) => {
          isInHook = true
          try {
            return unsaved(hook(...args))
          } finally {
            isInHook = false
          }
        }

  function follow(): void {
    restore?.()
    const { name, merge, partialize, onRehydrateStorage } = options()
    const [isGone, writesBefore] = [storage.getItem(name) === null, writes.begun]

    function mergeAsOnLoad(persisted: unknown, state: Fields): Fields {
      const [initial, saved] = [store.getInitialState() as Fields, partialize(state)]
      const isReadable = hasFields(saved) ? hasFields(persisted) : persisted !== undefined
      if (writes.begun > writesBefore) return state
      agreed = spellSaved(state)
      if (!isReadable && !isGone) return state
      const reset = resetSaved(state, saved, initial, partialize(initial))
      // Where `partialize` renames fields, only `merge` knows which they are.
      const isRenamed = !hasFields(saved) || Object.keys(saved).some((key) => !(key in state))
      const merged = merge(isGone && isRenamed ? partialize(initial) : persisted, reset)
      const next = keepUnsaved(merged, state, saved)
      agreed = spellSaved(next)
      return next
    }

    const end = (): void => {
      if (restore !== end) return
      restore = undefined
      persist.setOptions({ merge, onRehydrateStorage })
    }
    restore = end
    persist.setOptions({ merge: mergeAsOnLoad, onRehydrateStorage: unsaved(onRehydrateStorage) })
    void Promise.resolve(persist.rehydrate()).finally(end)
    if (persist.hasHydrated()) end()
  }

  persist.setOptions({ storage: guarded })
  const stops = [
    persist.onHydrate(() => (hasStarted = true)),
    // The app's own `rehydrate()` gives the store another text.
    persist.onFinishHydration((state) => restore || (agreed = spellSaved(state))),
    following.listen((name) => {
      if (name !== options().name || writes.begun > writes.ended) return
      if (hasStarted) follow()
      else agreed = undefined
    }),
  ]
  return () => {
    for (const stop of stops) stop()
    restore?.()
    if (options().storage === guarded) persist.setOptions({ storage: own })
  }
}
