import { CookieError } from '../error.js'
import type { CookieStorage } from './cookieStorage.js'

/** What a follower needs of a `cookieStorage`, beyond its public methods. */
export interface Following {
  isOnServer: boolean
  /** `subscribe`, which also reports this storage's own removals. */
  follow(name: string, listener: (text: string | null) => void): () => void
  /** Notes the text that the store would now write. It is not written until the store has changed. */
  agree(name: string, text: string | undefined): void
  /** Runs `action` without writing, and returns what it tried to write. `read` answers its reads. */
  rehearse(action: () => void, read?: (name: string) => string | null): Map<string, string>
}

export const FOLLOWING: unique symbol = /* @__PURE__ */ Symbol.for('livejar.following')

export function followingOf(storage: CookieStorage): Following {
  const following = (storage as { [FOLLOWING]?: Following } | undefined)?.[FOLLOWING]
  if (following) return following
  throw new CookieError(
    'invalid-value',
    'A follower needs the storage that cookieStorage() returns.',
  )
}
