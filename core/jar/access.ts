import { expired, type CookieAttributes } from '../text/attributes.js'
import { toLine } from '../text/encode.js'
import { readValue, spellName, spellValue } from '../text/spelling.js'
import type { CookieDefinition } from '../typed/definition.js'
import { toText } from '../typed/value.js'
import type { StoredListener } from '../watcher/watcher.js'
import type { BasicStore } from './store.js'

/** The three things that a jar is made of. They stand apart so that `useCookie` bundles no more. */
export interface Access {
  /** A cookie's text. A listener may `reuse` the last reading, since it is told of any newer. */
  text(cookie: CookieDefinition, reuse?: boolean): string | undefined
  /** Writes a value, or removes for `undefined`. Returns whether that is what is then read. */
  write(cookie: CookieDefinition, value: unknown): boolean
  /** Listens to one name, or to all. The returned function must be called only once. */
  listen(name: string | undefined, listener: StoredListener): () => void
}

export function createAccess({ watcher, write, hold }: BasicStore): Access {
  return {
    text: ({ name, encoding }, reuse) => readValue(watcher.read(reuse).get(name)?.[1], encoding),

    write(cookie, value) {
      const { name, encoding } = cookie
      const text = value === undefined ? value : toText(cookie, value)
      const attributes: CookieAttributes = text === undefined ? { ...cookie, ...expired } : cookie
      // Another script may have stored `a:b` unencoded. Writing `a%3Ab` would add a twin.
      const storedName = watcher.read().get(name)?.[0] ?? spellName(name, encoding)
      const stored = text === undefined ? '' : spellValue(text, encoding)
      write(toLine(name, storedName, stored, attributes), name, attributes)
      return readValue(watcher.refresh().get(name)?.[1], encoding) === text
    },

    listen(name, listener) {
      const unlisten = watcher.listen(name, listener)
      const release = hold?.()
      return () => {
        unlisten()
        release?.()
      }
    },
  }
}
