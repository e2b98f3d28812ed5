import { declined } from '../error.js'
import { isServerJar } from '../jar/isServerJar.js'
import { cookies } from '../jar/pageJar.js'
import type { CookieJar } from '../jar/types.js'
import type { CookieAttributes } from '../text/attributes.js'
import type { Encoding } from '../text/encodings.js'
import { toDefinition, type CookieDefinition, type DeclaredLifetime } from '../typed/definition.js'
import {
  INTERNALS,
  type StandIn,
  type StorageInternals,
  type SyncedTexts,
} from './storageInternals.js'

/** What `cookieStorage` takes. */
export interface CookieStorageOptions extends CookieAttributes {
  /** The jar to use in place of the page's. */
  jar?: CookieJar | undefined
  encoding?: Encoding | undefined
  /** Gives each write its lifetime, from the text that the store saves. */
  lifetime?: DeclaredLifetime<string> | undefined
}

/** Cookies in the shape that state libraries persist to. */
export interface CookieStorage {
  /** The cookie's text, or `null`. */
  getItem(name: string): string | null
  /** Throws a `CookieError` if the text was not stored. */
  setItem(name: string, text: string): void
  /** Throws a `CookieError` if the cookie is still there. */
  removeItem(name: string): void
  /** Listens until the returned function is called. This storage's own writes are not reported. */
  subscribe(name: string, listener: (text: string | null) => void): () => void
}

/**
 * A storage for Zustand's `persist`, Jotai's `atomWithStorage` and pinia-plugin-persistedstate.
 *
 * @example
 * persist(create, { name: 'ui', storage: createJSONStorage(() => cookieStorage({ expires: 365 })) })
 */
export function cookieStorage({
  jar = cookies,
  ...options
}: CookieStorageOptions = {}): CookieStorage {
  const syncedByListener = new Set<SyncedTexts>()
  let currentWrite: { name: string; text: string | null } | undefined
  let overrides: StandIn = {}

  const define = (name: string): CookieDefinition<string | undefined> =>
    toDefinition(name, options) as CookieDefinition<string | undefined>
  const read = (name: string): string | null => jar.get(define(name)) ?? null

  function markSynced(name: string, text: string | null): void {
    for (const syncedTexts of syncedByListener)
      if (syncedTexts.has(name)) syncedTexts.set(name, text)
  }

  const isSynced = (name: string, text: string): boolean =>
    [...syncedByListener].some((syncedTexts) => syncedTexts.get(name) === text)

  function listen(
    listener: (name: string, isOwnWrite: boolean) => void,
    syncedTexts: SyncedTexts = new Map(),
  ): () => void {
    syncedByListener.add(syncedTexts)
    const stop = jar.subscribe(({ name }) => {
      const text = read(name)
      if (syncedTexts.has(name)) syncedTexts.set(name, text)
      listener(name, currentWrite?.name === name && currentWrite.text === text)
    })
    return () => {
      syncedByListener.delete(syncedTexts)
      stop()
    }
  }

  function write(name: string, text: string | null, action: () => boolean): void {
    const outer = currentWrite
    currentWrite = { name, text }
    // Do not wait to hear of the write. From inside a listener, that is only after the listener has returned.
    markSynced(name, text)
    let isStored = false
    try {
      isStored = action()
    } finally {
      currentWrite = outer
      if (!isStored) markSynced(name, null)
    }
    if (!isStored) throw declined(name)
  }

  const internals: StorageInternals = {
    isOnServer: isServerJar(jar),
    listen,
    standIn(methods, action) {
      const outer = overrides
      overrides = { ...outer, ...methods }
      try {
        action()
      } finally {
        overrides = outer
      }
    },
  }

  const storage: CookieStorage = {
    getItem(name) {
      const overridden = overrides.getItem?.(name)
      if (overridden !== undefined) return overridden
      const text = read(name)
      markSynced(name, text)
      return text
    },
    setItem(name, text) {
      if (overrides.setItem?.(name, text)) return
      const isText = typeof text === 'string'
      if (isText && isSynced(name, text)) return
      if (isText && text === read(name)) markSynced(name, text)
      else write(name, text, () => jar.set(define(name), text))
    },
    removeItem: (name) => write(name, null, () => jar.remove(define(name))),
    subscribe(name, listener) {
      // Only the text that the listener was told, as it may save that straight back.
      const syncedTexts: SyncedTexts = new Map()
      return listen((changed, isOwnWrite) => {
        if (changed !== name) return
        if (isOwnWrite) {
          syncedTexts.clear()
          return
        }
        const text = read(name)
        syncedTexts.set(name, text)
        listener(text)
      }, syncedTexts)
    },
  }
  return Object.assign(storage, { [INTERNALS]: internals })
}
