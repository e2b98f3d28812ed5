import { attempt, isPromise } from '../attempt.js'
import { CookieError } from '../error.js'
import { hasFields, type Fields } from '../typed/copy.js'
import type { CookieStorage } from './cookieStorage.js'
import { followingOf } from './following.js'

interface PersistOptions {
  name: string
  version?: number
  skipHydration?: boolean
  storage: { getItem(name: string): unknown; setItem(name: string, value: object): unknown }
  partialize(state: Fields): unknown
  migrate?(state: unknown, version: number): unknown
  merge(persisted: unknown, current: Fields): Fields
}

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

/** `state`, less the fields that were persisted and no longer are. They take any `fallback` value. */
function dropDeleted(state: Fields, before: unknown, after: unknown, fallback: unknown): Fields {
  if (!hasFields(before)) return state
  const next = { ...state }
  const [stored, fallbacks] = [Object(after), Object(fallback)] as [Fields, Fields]
  for (const [key, was] of Object.entries(before)) {
    const value = state[key]
    // With no `partialize`, actions are offered to the storage too, and JSON leaves them out.
    if (typeof value === 'function' || !Object.hasOwn(state, key)) continue
    const isPartial = was !== value
    if (hasFields(was) && hasFields(value) && (isPartial || hasFields(stored[key]))) {
      next[key] = dropDeleted(value, was, stored[key], fallbacks[key])
    } else if (!Object.hasOwn(stored, key)) {
      if (Object.hasOwn(fallbacks, key)) next[key] = fallbacks[key]
      else delete next[key]
    }
  }
  return next
}

/** Where only part of an object is persisted, the default `merge` drops the rest. This keeps it. */
function keepUnpersisted(next: Fields, state: Fields, before: unknown): Fields {
  const kept = { ...next }
  for (const [key, part] of Object.entries(hasFields(before) ? before : {})) {
    const [now, was] = [next[key], state[key]]
    if (part === was || !hasFields(part) || !hasFields(now) || !hasFields(was)) continue
    const others = Object.entries(was).filter(([field]) => !Object.hasOwn(part, field))
    kept[key] = { ...Object.fromEntries(others), ...keepUnpersisted(now, was, part) }
  }
  return kept
}

/** Calls `action` with a value, at once unless it is a promise. A rejection calls nothing. */
function whenReady(value: unknown, action: (value: unknown) => void): void {
  if (isPromise(value)) value.then(action, () => {})
  else action(value)
}

/**
 * Keeps a Zustand store in step with its cookie, until the returned function is called. A change
 * from elsewhere sets the persisted fields, and a removal resets them. It writes nothing.
 *
 * @example
 * followZustand(useSearch, storage)
 */
export function followZustand(store: ZustandStore, storage: CookieStorage): () => void {
  const following = followingOf(storage)
  if (!store?.persist) {
    throw new CookieError('invalid-value', 'followZustand needs a store that uses persist.')
  }
  const getOptions = (): PersistOptions => store.persist.getOptions() as PersistOptions
  const { name } = getOptions()
  let isActive = !getOptions().skipHydration || store.persist.hasHydrated()

  /** Keeps `persist` from writing this state back, now and at each change of another field. */
  function agreeOn(state: Fields): void {
    const { storage: persistStorage, partialize, version } = getOptions()
    const write = (): unknown => persistStorage.setItem(name, { state: partialize(state), version })
    following.agree(name, following.rehearse(write).get(name))
  }

  function adopt(persisted: unknown, fallback?: object): void {
    const { partialize, merge } = getOptions()
    const state = store.getState() as Fields
    const before = partialize(state)
    if (hasFields(before) && !hasFields(persisted)) return
    const current = dropDeleted(state, before, persisted, fallback)
    const next = attempt(() => keepUnpersisted(merge(persisted, current), state, before))
    if (!next) return
    agreeOn(next)
    store.setState(next as never, true)
  }

  function onChange(text: string | null): void {
    if (!isActive) return
    const options = getOptions()
    const initial = store.getInitialState() as Fields
    agreeOn(store.getState() as Fields)
    if (text === null) return adopt(options.partialize(initial), initial)

    const isCurrent = (): boolean => isActive && storage.getItem(name) === text
    whenReady(
      attempt(() => options.storage.getItem(name)),
      (stored) => {
        if (!hasFields(stored) || !isCurrent()) return
        const { state, version } = stored
        if (typeof version !== 'number' || version === options.version) return adopt(state)
        // An older release knows nothing of a newer field, so its absence is no deletion.
        whenReady(
          attempt(() => options.migrate?.(state, version)),
          (migrated) => {
            if (migrated !== undefined && isCurrent()) adopt(migrated, initial)
          },
        )
      },
    )
  }

  const stops = [store.persist.onHydrate(() => (isActive = true)), following.follow(name, onChange)]
  return () => {
    isActive = false
    for (const stop of stops) stop()
  }
}
