import type { CookieAttributes } from '../text/attributes.js'
import { decodeName } from '../text/encoding.js'
import { scan, type CookieRecord } from '../text/parse.js'
import { readValue } from '../text/spelling.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../typed/definition.js'
import { fromText, refuseValue } from '../typed/value.js'
import { createAccess } from './access.js'
import type { Store } from './store.js'
import type { CookieChange, CookieJar, JarOptions } from './types.js'
import { update } from './update.js'

type Listener = (change: CookieChange<unknown>) => void

/** A jar over any store. */
export function createJarOver(store: Store, options: JarOptions = {}): CookieJar {
  const { watcher } = store
  const access = createAccess(store)

  /** A cookie's definition, over the jar's defaults and under one call's attributes. */
  function define(cookie: Cookie, attributes?: CookieAttributes): CookieDefinition {
    const own = toDefinition(cookie, attributes)
    const encoding = own.encoding ?? options.encoding
    if (!options.attributes) return { ...own, encoding }
    const defaults = { ...options.attributes, name: own.name } as CookieDefinition
    return { ...toDefinition(defaults, own), encoding }
  }

  function subscribe(target: Cookie | Listener, listener = target as Listener): () => void {
    if (typeof listener !== 'function') throw new TypeError('subscribe needs a listener function.')
    // A definition with no name stands for every cookie.
    const cookie = define(typeof target === 'function' ? ({} as CookieDefinition) : target)
    const valueOf = (stored?: string): unknown =>
      fromText(cookie, readValue(stored, cookie.encoding))
    watcher.read() // What changed before now is not this listener's news.
    let stop: (() => void) | undefined = access.listen(cookie.name, (name, value, previous) =>
      listener({ name, value: valueOf(value), previous: valueOf(previous) }),
    )
    return () => {
      stop?.()
      stop = undefined
    }
  }

  function clear(chosen: Parameters<CookieJar['clear']>[0] = () => true): string[] {
    const held = watcher.read()
    const cookies = typeof chosen === 'function' ? [...held.keys()].filter(chosen) : [chosen].flat()
    const definitions = cookies.map((cookie) => define(cookie)).filter(({ name }) => held.has(name))
    const targets = new Map(definitions.map((definition) => [definition.name, definition]))
    store.erase(targets)
    const left = watcher.refresh()
    return [...targets.keys()].filter((name) => left.has(name))
  }

  return {
    get(cookie: Cookie): unknown {
      const definition = define(cookie)
      return fromText(definition, access.text(definition))
    },
    getAll() {
      const record: CookieRecord = Object.create(null)
      for (const [name, [, stored]] of watcher.read()) {
        record[name] = readValue(stored, options.encoding) as string
      }
      return record
    },
    getEvery(cookie) {
      const { name, encoding } = define(cookie)
      const texts: string[] = []
      scan(store.header(), (storedName, stored) => {
        if (decodeName(storedName) === name) texts.push(readValue(stored, encoding) as string)
      })
      return texts
    },
    set(cookie: Cookie, value: unknown, attributes?: CookieAttributes) {
      const definition = define(cookie, attributes)
      return value === undefined ? refuseValue(definition) : access.write(definition, value)
    },
    remove: (cookie, attributes) => access.write(define(cookie, attributes), undefined),
    update: (
      cookie: Cookie,
      change: (previous: unknown) => unknown,
      attributes?: CookieAttributes,
    ) => update(store, access, define(cookie, attributes), change),
    clear,
    subscribe,
    refresh: () => void watcher.refresh(),
    get enabled() {
      return store.enabled()
    },
  } as CookieJar
}
