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
export interface Following {
  isOnServer: boolean
  /** Reports every cookie's changes. Each read, write and change renews the names that `syncedTexts` has. */
  listen(
    listener: (name: string, isOwnWrite: boolean) => void,
    syncedTexts?: SyncedTexts,
  ): () => void
  standIn(methods: StandIn, action: () => void): void
}

// Its own number, as two releases in one page may pass each other a storage.
export const FOLLOWING: unique symbol = /* @__PURE__ */ Symbol.for('livejar.following.3')

export function followingOf(storage: object): Following {
  const following = (storage as { [FOLLOWING]?: Following } | undefined)?.[FOLLOWING]
  if (following) return following
  throw new CookieError(
    'invalid-value',
    'A follower needs the storage that cookieStorage() returns.',
  )
}
