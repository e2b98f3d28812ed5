import { CookieError } from '../../error.js'
import type { Fields } from '../../typed/copy.js'
import type { CookieStorage } from '../cookieStorage.js'
import { internalsOf } from '../storageInternals.js'
import { createHookLimit } from '../hookLimit.js'
import { stateKey } from '../stateKey.js'
import { followedState } from './nextState.js'
import { guardWrites, quietly, type PersistStorage, type Writes } from './writes.js'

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
  version?: number
  skipHydration?: boolean
  storage: PersistStorage
  partialize(state: Fields): unknown
  merge(persisted: unknown, current: Fields): Fields
  migrate?: ((state: unknown, version: number) => unknown) | undefined
  onRehydrateStorage?: Hook | undefined
}

type Persist = ZustandStore['persist'] & {
  getOptions(): Options
  setOptions(options: Partial<Options>): void
  rehydrate(): unknown
  onFinishHydration(listener: (state: object) => void): () => void
}

function startFollowing(store: ZustandStore, storage: CookieStorage): () => void {
  const persist = store.persist as Persist
  const options = (): Options => persist.getOptions() as Options
  const own = options().storage
  const writes: Writes = { begun: 0, ended: 0 }
  const hookLimit = createHookLimit(follow)
  let hasStarted = !options().skipHydration || persist.hasHydrated()
  /** Ends the hydration that a change has started. */
  let restore: (() => void) | undefined
  const guarded = guardWrites(own, writes, () => !!restore, hookLimit.noteWrite)

  function markSynced(state: object): void {
    writes.lastSyncedKey = stateKey([options().name, options().partialize(state as Fields)])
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

  /** Has `persist` hydrate, with this `merge`. */
  function rehydrate(mergeAsOnLoad: Options['merge']): void {
    const { merge, migrate, onRehydrateStorage } = options()
    const { hasHydrated } = persist
    function end(): void {
      if (restore !== end) return
      restore = undefined
      persist.hasHydrated = hasHydrated
      persist.setOptions({ merge, migrate, onRehydrateStorage })
    }
    restore = end
    // A listener may skip the first load by asking this, and must not miss a change for it.
    if (hasHydrated()) persist.hasHydrated = () => true
    persist.setOptions({
      merge: mergeAsOnLoad,
      migrate: migrate && ((...args) => quietly(() => migrate(...args))),
      onRehydrateStorage: unsaved(onRehydrateStorage),
    })
    void Promise.resolve(persist.rehydrate()).finally(end)
    if (hasHydrated()) end()
  }

  /** `rehydrate` with no hooks. Zustand has no call that leaves out its hydration listeners. */
  async function load(mergeAsOnLoad: Options['merge']): Promise<void> {
    const { name, version, migrate } = options()
    let isReplaced = false
    restore = () => {
      isReplaced = true
      restore = undefined
    }
    const stored = (await guarded.getItem(name)) as { state?: unknown; version?: unknown } | null
    const from = stored?.version
    const isOld = typeof from === 'number' && from !== version
    const persisted = isOld ? await quietly(() => migrate?.(stored!.state, from)) : stored?.state
    if (isReplaced) return
    restore = undefined
    store.setState(mergeAsOnLoad(persisted, store.getState() as Fields) as never, true)
  }

  function follow(name: string): void {
    restore?.()
    const { merge, partialize } = options()
    const isGone = storage.getItem(name) === null
    const writesBefore = writes.begun

    function mergeAsOnLoad(persisted: unknown, state: Fields): Fields {
      // Over an async storage, the user may have changed the store since. That is newer.
      if (writes.begun > writesBefore) return state
      const initial = store.getInitialState() as Fields
      const next = followedState(state, { persisted, isGone, initial, merge, partialize })
      markSynced(next)
      return next
    }

    if (hookLimit.allowsHooks(name)) rehydrate(mergeAsOnLoad)
    else void load(mergeAsOnLoad)
  }

  if (hasStarted && storage.getItem(options().name)) markSynced(store.getState())
  persist.setOptions({ storage: guarded })
  const stops = [
    hookLimit.stop,
    persist.onHydrate(() => (hasStarted = true)),
    // The app's own `rehydrate()` gives the store another text.
    persist.onFinishHydration((state) => {
      if (!restore) markSynced(state)
    }),
    internalsOf(storage).listen((name, isOwnWrite) => {
      // A write of the store's own that is under way will replace this change.
      if (name !== options().name || writes.begun > writes.ended) return
      // Here, an own write is one that the app has made through the storage.
      if (hasStarted && !(isOwnWrite && storage.getItem(name) !== null)) follow(name)
      else writes.lastSyncedKey = undefined
    }),
  ]
  return () => {
    for (const stop of stops) stop()
    restore?.()
    if (options().storage === guarded) persist.setOptions({ storage: own })
  }
}

/** Each store's follower, by its storage option. A second would take the first one's work for writes. */
const followers = /* @__PURE__ */ new WeakMap<object, { callers: Set<object>; stop(): void }>()

/**
 * Keeps a Zustand store in step with its cookie, until the returned function is called. A change from
 * elsewhere sets the fields whose saved value has changed, and no others. It writes nothing.
 *
 * @example
 * followZustand(useSearch, storage)
 */
export function followZustand(store: ZustandStore, storage: CookieStorage): () => void {
  internalsOf(storage)
  if (!store?.persist) {
    throw new CookieError('invalid-value', 'followZustand needs a store that uses persist.')
  }
  const key = (): object => (store.persist.getOptions() as Options).storage
  const follower = followers.get(key()) ?? {
    callers: new Set(),
    stop: startFollowing(store, storage),
  }
  followers.set(key(), follower)
  function stop(): void {
    if (follower.callers.delete(stop) && !follower.callers.size) follower.stop()
  }
  follower.callers.add(stop)
  return stop
}
