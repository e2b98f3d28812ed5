import { CookieError } from '../error.js'
import { hasFields, type Fields } from '../typed/copy.js'
import type { CookieStorage } from './cookieStorage.js'
import { followingOf } from './following.js'
import { spell } from './spell.js'
import { keepUnsaved, resetSaved } from './zustandFields.js'
import { guardWrites, type PersistStorage, type Writes } from './zustandWrites.js'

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
  storage: PersistStorage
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
  const writes: Writes = { begun: 0, ended: 0 }
  let hasStarted = !options().skipHydration || persist.hasHydrated()
  /** Gives the store its own options back, after a hydration that a change has started. */
  let restore: (() => void) | undefined
  const guarded = guardWrites(own, writes, () => !!restore)

  function agreeOn(state: object): void {
    writes.agreed = spell([options().name, options().partialize(state as Fields)])
  }

  /** A hydration hook, and the one that it returns, with what they set left unsaved. */
  function unsaved(hook: Hook | void): Hook | undefined {
    if (typeof hook !== 'function') return undefined
    return (...args) => {
      writes.isInHook = true
      try {
        return unsaved(hook(...args))
      } finally {
        writes.isInHook = false
      }
    }
  }

  function follow(): void {
    restore?.()
    const { name, merge, partialize, onRehydrateStorage } = options()
    const [isGone, writesBefore] = [storage.getItem(name) === null, writes.begun]

    function mergeAsOnLoad(persisted: unknown, state: Fields): Fields {
      const [initial, saved] = [store.getInitialState() as Fields, partialize(state)]
      const isReadable = hasFields(saved) ? hasFields(persisted) : persisted !== undefined
      // Over an async storage, the user may have changed the store since. That is newer.
      if (writes.begun > writesBefore) return state
      agreeOn(state)
      if (!isReadable && !isGone) return state
      const reset = resetSaved(state, saved, initial, partialize(initial))
      // Where `partialize` renames fields, only `merge` knows which they are.
      const isRenamed = !hasFields(saved) || Object.keys(saved).some((key) => !(key in state))
      const merged = merge(isGone && isRenamed ? partialize(initial) : persisted, reset)
      const next = keepUnsaved(merged, state, saved)
      agreeOn(next)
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

  if (hasStarted && storage.getItem(options().name)) agreeOn(store.getState())
  persist.setOptions({ storage: guarded })
  const stops = [
    persist.onHydrate(() => (hasStarted = true)),
    // The app's own `rehydrate()` gives the store another text.
    persist.onFinishHydration((state) => restore || agreeOn(state)),
    following.listen((name) => {
      // A write of the store's own that is under way will replace this change.
      if (name !== options().name || writes.begun > writes.ended) return
      if (hasStarted) follow()
      else writes.agreed = undefined
    }),
  ]
  return () => {
    for (const stop of stops) stop()
    restore?.()
    if (options().storage === guarded) persist.setOptions({ storage: own })
  }
}
