import type { CookieAttributes } from '../text/attributes.js'
import type { Watcher } from '../watcher/watcher.js'

/** Where a jar's cookies live: the page, memory or a request. */
export interface BasicStore {
  watcher: Watcher
  /** Takes a `Set-Cookie` line, or throws before anything changes. */
  write(line: string, name: string, attributes: CookieAttributes): void
  /** Looks out for changes from elsewhere until the returned function is called. */
  hold?(): (() => void) | undefined
}

/** What a whole jar needs besides. */
export interface Store extends BasicStore {
  enabled(): boolean
}
