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
  /** All the cookies as header text, duplicates too. */
  header(): string
  /** Removes these cookies, which it holds, and tells no listener. The attributes are a hint. */
  erase(targets: Map<string, CookieAttributes>): void
  /** The last update of each name that is still under way. */
  turns: Map<string, Promise<void>>
  /** Keeps other tabs' updates of a name out while `action` runs. */
  lock?<T>(name: string, action: () => Promise<T>): Promise<T>
  /** A stored value, from a source that is fresher than the watcher. It may reject. */
  fetch?(storedName: string, path?: string): Promise<string | undefined>
}
