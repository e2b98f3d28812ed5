// A change from elsewhere goes to `followChange`, which has Zustand's own `rehydrate` load the cookie. For
// that one call, `merge` is replaced by ./nextState.ts. ./writes.ts keeps the store from writing it back.
import { DEV } from '../../dev.js'
import { CookieError } from '../../error.js'
import type { Fields } from '../../typed/copy.js'
import type { CookieStorage } from '../cookieStorage.js'
import { createHydrationHookLimit } from '../hydrationHookLimit.js'
import { stateKey } from '../stateKey.js'
import { internalsOf } from '../storageInternals.js'
import { nextState } from './nextState.js'
import { guardWrites, ignoringErrors, type PersistStorage, type Writes } from './writes.js'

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

interface Stored {
  state?: unknown
  version?: unknown
}

type Persist = ZustandStore['persist'] & {
  getOptions(): Options
  setOptions(options: Partial<Options>): void
  rehydrate(): unknown
  onFinishHydration(listener: (state: object) => void): () => void
}

/**
 * Development only: see ../../dev.ts. Tells when the app adds a hydration listener, as Zustand does not.
 * Returns a function that ends this.
 */
function watchListeners(persist: Persist, onAdded: () => void): () => void {
  const { onHydrate, onFinishHydration } = persist
  function noted<Listener>(listener: Listener): Listener {
    onAdded()
    return listener
  }
  persist.onHydrate = (listener) => onHydrate(noted(listener))
  persist.onFinishHydration = (listener) => onFinishHydration(noted(listener))
  return () => Object.assign(persist, { onHydrate, onFinishHydration })
}

function startFollowing(store: ZustandStore, storage: CookieStorage): () => void {
  const persist = store.persist as Persist
  const options = (): Options => persist.getOptions() as Options
  const originalStorage = options().storage
  const writes: Writes = { begun: 0, ended: 0 }
  let hasListeners = false
  const hookLimit = createHydrationHookLimit(
    followChange,
    () => hasListeners || !!options().onRehydrateStorage,
  )
  let hasStarted = !options().skipHydration || persist.hasHydrated()
  /** Set while a change is being applied. It ends that hydration, whether finished or not. */
  let endHydration: (() => void) | undefined
  const isApplyingChange = (): boolean => !!endHydration
  const guardedStorage = guardWrites(originalStorage, writes, isApplyingChange, hookLimit.noteWrite)

  function markSynced(state: object): void {
    writes.lastSyncedKey = stateKey([options().name, options().partialize(state as Fields)])
  }

  /** A hydration hook, and the one that it returns, with what they set left unsaved. */
  function withoutSaving(hook: Hook | void): Hook | undefined {
    if (typeof hook !== 'function') return undefined
    return (...args) => {
      writes.isInHook = true
      try {
        return withoutSaving(hook(...args))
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
      if (endHydration !== end) return
      endHydration = undefined
      persist.hasHydrated = hasHydrated
      persist.setOptions({ merge, migrate, onRehydrateStorage })
    }
    endHydration = end
    // A listener may skip the first load by asking this, and must not miss a change for it.
    if (hasHydrated()) persist.hasHydrated = () => true
    persist.setOptions({
      merge: mergeAsOnLoad,
      migrate: migrate && ((...args) => ignoringErrors(() => migrate(...args))),
      onRehydrateStorage: withoutSaving(onRehydrateStorage),
    })
    void Promise.resolve(persist.rehydrate()).finally(end)
    if (hasHydrated()) end()
  }

  /** `rehydrate` with no hooks. Zustand has no call that leaves out its hydration listeners. */
  async function loadWithoutHooks(mergeAsOnLoad: Options['merge']): Promise<void> {
    const { name, version, migrate } = options()
    let isReplaced = false
    endHydration = () => {
      isReplaced = true
      endHydration = undefined
    }
    const stored = (await guardedStorage.getItem(name)) as Stored | null
    const storedVersion = stored?.version
    const needsMigration = typeof storedVersion === 'number' && storedVersion !== version
    const persisted = needsMigration
      ? await ignoringErrors(() => migrate?.(stored!.state, storedVersion))
      : stored?.state
    if (isReplaced) return
    endHydration = undefined
    store.setState(mergeAsOnLoad(persisted, store.getState() as Fields) as never, true)
  }

  function followChange(name: string): void {
    endHydration?.()
    const { merge, partialize } = options()
    const isGone = storage.getItem(name) === null
    const writesBefore = writes.begun

    function mergeAsOnLoad(persisted: unknown, state: Fields): Fields {
      // Over an async storage, the user may have changed the store since. That is newer.
      if (writes.begun > writesBefore) return state
      const initial = store.getInitialState() as Fields
      const next = nextState(state, { persisted, isGone, initial, merge, partialize })
      markSynced(next)
      return next
    }

    if (hookLimit.allowsHooks(name)) rehydrate(mergeAsOnLoad)
    else void loadWithoutHooks(mergeAsOnLoad)
  }

  if (hasStarted && storage.getItem(options().name)) markSynced(store.getState())
  persist.setOptions({ storage: guardedStorage })
  const stops = [
    hookLimit.stop,
    persist.onHydrate(() => (hasStarted = true)),
    // The app's own `rehydrate()` gives the store another text.
    persist.onFinishHydration((state) => {
      if (!isApplyingChange()) markSynced(state)
    }),
    internalsOf(storage).listen((name, isOwnWrite) => {
      // A write of the store's own that is under way will replace this change.
      if (name !== options().name || writes.begun > writes.ended) return
      // Here, an own write is one that the app has made through the storage.
      const isSetByApp = (): boolean => isOwnWrite && storage.getItem(name) !== null
      if (hasStarted && !isSetByApp()) followChange(name)
      else writes.lastSyncedKey = undefined
    }),
  ]
  if (DEV) stops.push(watchListeners(persist, () => (hasListeners = true)))
  return () => {
    for (const stop of stops) stop()
    endHydration?.()
    if (options().storage === guardedStorage) persist.setOptions({ storage: originalStorage })
  }
}

/** Each store's follower, by its storage option. A second would take the first one's work for writes. */
const followers = /* @__PURE__ */ new WeakMap<object, { callers: Set<object>; stop(): void }>()

/**
 * Keeps a Zustand store in step with its cookie, until the returned function is called. A change from
 * elsewhere sets the fields whose saved value has changed, and no others. It is not written back.
 *
 * @example
 * followZustand(useSearch, storage)
 */
export function followZustand(store: ZustandStore, storage: CookieStorage): () => void {
  // This throws for any other storage.
  internalsOf(storage)
  if (!store?.persist) {
    throw new CookieError('invalid-value', 'followZustand needs a store that uses persist.')
  }
  const storageOption = (): object => (store.persist.getOptions() as Options).storage
  const follower = followers.get(storageOption()) ?? {
    callers: new Set(),
    stop: startFollowing(store, storage),
  }
  // `startFollowing` has replaced the storage option, so this is another key.
  followers.set(storageOption(), follower)
  function stop(): void {
    const wasFollowing = follower.callers.delete(stop)
    if (wasFollowing && !follower.callers.size) follower.stop()
  }
  follower.callers.add(stop)
  return stop
}
