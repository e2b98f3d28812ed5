import { attempt } from '../error.js'
import { expired, formatAttributes } from '../text/attributes.js'
import { createWatcher } from '../watcher/watcher.js'
import type { Shelf, Write } from './shelf.js'
import type { Store } from './store.js'

/** A store over a shelf. `apply` must put all of its writes on that shelf, or throw and put none. */
export function createShelfStore(shelf: Shelf, apply: (writes: Write[]) => void): Store {
  const watcher = createWatcher(shelf.read)
  return {
    watcher,
    write: (line, name) => apply([[line, name]]),
    header: shelf.read,
    enabled: () => true,
    turns: new Map(),
    erase(targets) {
      const held = watcher.read()
      const writes = [...targets].map(([name, attributes]): Write => {
        const [storedName, value] = held.get(name) ?? []
        // A jar's default domain or path does not apply to a `__Host-` name.
        const removal =
          attempt(() => formatAttributes(name, { ...attributes, ...expired })) ??
          formatAttributes(name, expired)
        return [`${storedName}=${storedName ? '' : value}${removal}`, name]
      })
      // All at once: a request can bring thousands of names, and each call goes over them all.
      if (writes.length) apply(writes)
    },
  }
}
