import type { CookieAttributes } from '../text/attributes.js'
import { decodeName } from '../text/encoding.js'
import { scan, type CookieRecord } from '../text/parse.js'
import { readValue } from '../text/spelling.js'
import { overlay, toDefinition } from '../typed/definition.js'
import { createBasicJar } from './basicJar.js'
import type { Store } from './store.js'
import type { CookieJar, JarOptions } from './types.js'
import { createUpdate } from './update.js'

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
    getEvery(cookie) {
      const { name, encoding = options.encoding } = toDefinition(cookie)
      const texts: string[] = []
      scan(store.header(), (storedName, stored) => {
        if (decodeName(storedName) === name) texts.push(readValue(stored, encoding) as string)
      })
      return texts
    },
    update: createUpdate(store, basic, options),
    clear(chosen = () => true) {
      const held = watcher.read()
      const cookies =
        typeof chosen === 'function' ? [...held.keys()].filter(chosen) : [chosen].flat()
      const targets = new Map<string, CookieAttributes>()
      for (const cookie of cookies) {
        const definition = toDefinition(cookie)
        if (held.has(definition.name)) {
          targets.set(definition.name, overlay(options.attributes, definition))
        }
      }
      store.erase(targets)
      const left = watcher.refresh()
      return [...targets.keys()].filter((name) => left.has(name))
    },
    refresh() {
      watcher.refresh()
    },
    get enabled() {
      return store.enabled()
    },
  }
}
