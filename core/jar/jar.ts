import type { CookieRecord } from '../text/parse.js'
import { readValue } from '../text/spelling.js'
import { createBasicJar } from './basicJar.js'
import type { Store } from './store.js'
import type { CookieJar, JarOptions } from './types.js'

/** A whole jar over any store. */
export function createJarOver(store: Store, options: JarOptions = {}): CookieJar {
  const { watcher } = store
  const basic = createBasicJar(store, options)

  return {
    ...basic,
    getAll() {
      const record: CookieRecord = Object.create(null)
      for (const [name, [, stored]] of watcher.read()) {
        record[name] = readValue(stored, options.encoding) as string
      }
      return record
    },
    refresh() {
      watcher.refresh()
    },
    get enabled() {
      return store.enabled()
    },
  }
}
