import { attempt } from '../error.js'
import { expired, formatAttributes } from '../text/attributes.js'
import { createWatcher } from '../watcher/watcher.js'
import type { Shelf } from './shelf.js'
import type { Store } from './store.js'

/** A store over a shelf. `write` must put each line that it accepts on that shelf. */
export function createShelfStore(shelf: Shelf, write: (line: string, name: string) => void): Store {
  const watcher = createWatcher(shelf.read)
  return {
    watcher,
    write,
    header: shelf.read,
    enabled: () => true,
    turns: new Map(),
    erase(targets) {
      const held = watcher.read()
      for (const [name, attributes] of targets) {
        const [storedName, value] = held.get(name) ?? []
        // A jar's default domain or path does not apply to a `__Host-` name.
        const removal =
          attempt(() => formatAttributes(name, { ...attributes, ...expired })) ??
          formatAttributes(name, expired)
        write(`${storedName}=${storedName ? '' : value}${removal}`, name)
      }
    },
  }
}
