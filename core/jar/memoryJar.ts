import { checkHeader } from '../text/parse.js'
import { startTimer, type Timer } from '../watcher/timer.js'
import { createJarOver } from './jar.js'
import { createShelf } from './shelf.js'
import { createShelfStore } from './shelfStore.js'
import type { CookieJar } from './types.js'

/**
 * A jar of its own, for tests, stories and pages without cookies. It checks writes and expires
 * cookies as the page's does, but has no paths or domains.
 *
 * @param initial Values by name, or the text of a `Cookie` header.
 * @example
 * const jar = createMemoryJar({ theme: 'dark' })
 */
export function createMemoryJar(
  initial: Readonly<Record<string, string>> | string = {},
): CookieJar {
  const shelf = createShelf(typeof initial === 'string' ? checkHeader(initial) : '')
  const store = createShelfStore(shelf, (writes) => {
    shelf.write(writes)
    awaitExpiry()
  })
  let holders = 0
  let timer: Timer | undefined

  function awaitExpiry(): void {
    clearTimeout(timer)
    if (!holders) return
    timer = startTimer(() => {
      store.watcher.refresh()
      awaitExpiry()
    }, shelf.nextExpiry() - Date.now())
  }

  const jar = createJarOver({
    ...store,
    hold() {
      holders++
      awaitExpiry()
      return () => {
        holders--
        awaitExpiry()
      }
    },
  })
  if (typeof initial !== 'string') {
    for (const [name, value] of Object.entries(initial)) jar.set(name, value)
  }
  return jar
}
