import { CookieError } from '../error.js'

/**
 * The text that a store has, by cookie. A store saves what it has just been given, and again when any
 * field changes. By then the cookie may be newer, or gone, so this text is not written again.
 */
export type SyncedTexts = Map<string, string | null>

/** Takes the place of a storage's methods. Where one returns `undefined`, the real one runs. */
export interface StandIn {
  getItem?(name: string): string | null | undefined
  setItem?(name: string, text: string): true | undefined
}

/** What a follower needs of a `cookieStorage`, beyond its public methods. */
export interface StorageInternals {
  isOnServer: boolean
  /** Reports every cookie's changes. Each read, write and change renews the names that `syncedTexts` has. */
  listen(
    listener: (name: string, isOwnWrite: boolean) => void,
    syncedTexts?: SyncedTexts,
  ): () => void
  /** Runs `action` with these methods in place of the storage's own. */
  standIn(methods: StandIn, action: () => void): void
}

// Two releases in one page may pass each other a storage, so the number goes up with any change to
// `StorageInternals`, its members' names included.
export const INTERNALS: unique symbol = /* @__PURE__ */ Symbol.for('livejar.following.3')

export function internalsOf(storage: object): StorageInternals {
  const internals = (storage as { [INTERNALS]?: StorageInternals } | undefined)?.[INTERNALS]
  if (internals) return internals
  throw new CookieError(
    'invalid-value',
    'A follower needs the storage that cookieStorage() returns.',
  )
}
