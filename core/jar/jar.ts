import { DEV } from '../dev.js'
import type { CookieAttributes } from '../text/attributes.js'
import type { CookieRecord } from '../text/parseHeader.js'
import { readValue } from '../text/encodings.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../typed/definition.js'
import { fromText, refuseValue } from '../typed/value.js'
import { clear } from './clear.js'
import { decode, readText, writeValue } from './readWrite.js'
import type { Store } from '../store/store.js'
import type { CookieChange, CookieJar, JarOptions } from './types.js'
import { update } from './update.js'
import { warnOfWrongMethod } from './warnings.js'

type Listener = (change: CookieChange<unknown>) => void

/** A jar over any store. */
export function createJarOver(store: Store, options: JarOptions = {}): CookieJar {
  /** A cookie's definition, over the jar's defaults and under one call's attributes. */
  function define(cookie: Cookie, attributes?: CookieAttributes): CookieDefinition {
    const own = toDefinition(cookie, attributes)
    store.checkName?.(own.name)
    if (!options.attributes && !options.encoding) return own
    const defaults = { ...options.attributes, name: own.name } as CookieDefinition
    return { ...toDefinition(defaults, own), encoding: own.encoding ?? options.encoding }
  }

  function subscribe(target: Cookie | Listener, listener = target as Listener): () => void {
    if (typeof listener !== 'function') throw new TypeError('subscribe needs a listener function.')
    // A definition with no name stands for every cookie.
    const cookie = define(typeof target === 'function' ? ({} as CookieDefinition) : target)
    const valueOf = (stored?: string): unknown => fromText(cookie, decode(stored, cookie.encoding))
    store.read() // What changed before now is not this listener's news.
    let stop: (() => void) | undefined = store.listen(cookie.name, (name, value, previous) =>
      listener({ name, value: valueOf(value), previous: valueOf(previous) }),
    )
    return () => {
      stop?.()
      stop = undefined
    }
  }

  return {
    // Hooks pass `reuse`: see `BasicJar`. In `list.map(jar.get)` it is an index.
    get(cookie: Cookie, reuse?: unknown): unknown {
      const definition = define(cookie)
      return fromText(definition, readText(store, definition, reuse === true))
    },
    getAll() {
      const record: CookieRecord = Object.create(null)
      for (const [name, [first]] of store.read()) {
        record[name] = readValue(first![1], options.encoding) as string
      }
      return record
    },
    getEvery(cookie) {
      const { name, encoding } = define(cookie)
      return store.find(name).map(([, stored]) => readValue(stored, encoding) as string)
    },
    set(cookie: Cookie, value: unknown, attributes?: CookieAttributes) {
      const definition = define(cookie, attributes)
      if (DEV) warnOfWrongMethod(definition, value)
      if (value === undefined) refuseValue(definition)
      return writeValue(store, definition, value)
    },
    remove: (cookie, attributes) => writeValue(store, define(cookie, attributes)),
    update: (
      cookie: Cookie,
      change: (previous: unknown) => unknown,
      attributes?: CookieAttributes,
    ) => update(store, define(cookie, attributes), change),
    clear: (chosen) => clear(store, define, chosen),
    subscribe,
    refresh: () => store.refresh(),
    enabled: true,
  } as CookieJar
}
