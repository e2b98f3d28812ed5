import { expired, type CookieAttributes } from '../text/attributes.js'
import { toLine } from '../text/encode.js'
import { readValue, spellName, spellValue } from '../text/spelling.js'
import { overlay, toDefinition, type Cookie, type CookieDefinition } from '../typed/definition.js'
import { fromText, toText } from '../typed/value.js'
import type { BasicStore } from './store.js'
import type { BasicJar, CookieChange, JarOptions } from './types.js'

type Listener = (change: CookieChange<unknown>) => void

/** Reading, writing and listening. It stands apart so that `useCookie` bundles no more. */
export function createBasicJar(store: BasicStore, options: JarOptions = {}): BasicJar {
  const { watcher } = store

  const valueOf = (cookie: CookieDefinition, stored?: string): unknown =>
    fromText(cookie, readValue(stored, cookie.encoding ?? options.encoding))

  /** Writes `text`, or removes without it. Returns whether that is what the jar then reads. */
  function write(cookie: CookieDefinition, own?: CookieAttributes, text?: string): boolean {
    const { name, encoding = options.encoding } = cookie
    const removing = text === undefined
    const attributes = {
      ...overlay(overlay(options.attributes, cookie), own),
      ...(removing && expired),
    }
    const line = toLine(
      name,
      text ?? '',
      attributes,
      // Another script may have stored `a:b` unencoded. Writing `a%3Ab` would add a twin.
      () => watcher.read().get(name)?.[0] ?? spellName(name, encoding),
      (value) => (removing ? value : spellValue(value, encoding)),
    )
    store.write(line, name, attributes)
    return readValue(watcher.refresh().get(name)?.[1], encoding) === text
  }

  return {
    get(cookie: Cookie): unknown {
      const definition = toDefinition(cookie)
      return valueOf(definition, watcher.read().get(definition.name)?.[1])
    },
    set(cookie: Cookie, value: unknown, attributes?: CookieAttributes): boolean {
      const definition = toDefinition(cookie)
      return write(definition, attributes, toText(definition, value))
    },
    remove: (cookie: Cookie, attributes?: CookieAttributes): boolean =>
      write(toDefinition(cookie), attributes),
    subscribe(target: Cookie | Listener, listener = target as Listener): () => void {
      // A definition with no name stands for every cookie.
      const cookie = typeof target === 'function' ? ({} as CookieDefinition) : toDefinition(target)
      const unlisten = watcher.listen(cookie.name, (name, value, previous) =>
        listener({ name, value: valueOf(cookie, value), previous: valueOf(cookie, previous) }),
      )
      let release = store.hold?.()
      return () => {
        unlisten()
        release?.()
        release = undefined
      }
    },
  } as BasicJar
}
