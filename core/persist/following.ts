import { CookieError } from '../error.js'

/** What a follower needs of a `cookieStorage`, beyond its public methods. */
export interface Following {
  isOnServer: boolean
  /** Reports every cookie's changes but this storage's own writes. Its removals are reported too. */
  listen(listener: (name: string) => void): () => void
  /** The cookies that stores have asked this storage for. */
  asked: ReadonlySet<string>
  /** Holds back what is saved during `action`, under these names or any, and returns it. */
  hold(action: () => void, names?: string[]): Map<string, string>
  /** Takes this text for what the store has. It is not written until the store has changed. */
  agree(name: string, text: string): void
}

// Its own number, as two releases in one page may pass each other a storage.
export const FOLLOWING: unique symbol = /* @__PURE__ */ Symbol.for('livejar.following.2')

export function followingOf(storage: object): Following {
  const following = (storage as { [FOLLOWING]?: Following } | undefined)?.[FOLLOWING]
  if (following) return following
  throw new CookieError(
    'invalid-value',
    'A follower needs the storage that cookieStorage() returns.',
  )
}
