import { declined } from '../error.js'
import type { CookieAttributes } from '../text/attributes.js'
import type { Encoding } from '../text/encodings.js'
import { toDefinition, type CookieDefinition, type DeclaredLifetime } from '../typed/definition.js'
import { isServerJar } from '../jar/isServerJar.js'
import { cookies } from '../jar/pageJar.js'
import type { CookieJar } from '../jar/types.js'
import { FOLLOWING, type Agreed, type Following, type StandIn } from './following.js'

/** What `cookieStorage` takes. */
export interface CookieStorageOptions extends CookieAttributes {
  /** The jar to use in place of the page's. */
  jar?: CookieJar | undefined
  encoding?: Encoding | undefined
  /** Gives each write its lifetime, from the text that the store saves. */
  lifetime?: DeclaredLifetime<string> | undefined
}

/** Cookies in the shape that state libraries persist to. */
export interface CookieStorage {
  /** The cookie's text, or `null`. */
  getItem(name: string): string | null
  /** Throws a `CookieError` if the text was not stored. */
  setItem(name: string, text: string): void
  /** Throws a `CookieError` if the cookie is still there. */
  removeItem(name: string): void
  /** Listens until the returned function is called. This storage's own writes are not reported. */
  subscribe(name: string, listener: (text: string | null) => void): () => void
}

/**
 * A storage for Zustand's `persist`, Jotai's `atomWithStorage` and pinia-plugin-persistedstate.
 *
 * @example
 * persist(create, { name: 'ui', storage: createJSONStorage(() => cookieStorage({ expires: 365 })) })
 */
export function cookieStorage({
  jar = cookies,
  ...options
}: CookieStorageOptions = {}): CookieStorage {
  /** One for each listener. */
  const agreements = new Set<Agreed>()
  let writing: { name: string; text: string | null } | undefined
  let standIn: StandIn = {}

  const define = (name: string): CookieDefinition<string | undefined> =>
    toDefinition(name, options) as CookieDefinition<string | undefined>
  const read = (name: string): string | null => jar.get(define(name)) ?? null

  function agree(name: string, text: string | null): void {
    for (const agreed of agreements) if (agreed.has(name)) agreed.set(name, text)
  }

  function listen(
    listener: (name: string, isOwnWrite: boolean) => void,
    agreed: Agreed = new Map(),
  ): () => void {
    agreements.add(agreed)
    const stop = jar.subscribe(({ name }) => {
      const text = read(name)
      if (agreed.has(name)) agreed.set(name, text)
      listener(name, writing?.name === name && writing.text === text)
    })
    return () => {
      agreements.delete(agreed)
      stop()
    }
  }

  function write(name: string, text: string | null, action: () => boolean): void {
    const outer = writing
    writing = { name, text }
    // Inside a listener, this write is not reported until that listener has returned.
    agree(name, text)
    let isTaken = false
    try {
      isTaken = action()
    } finally {
      writing = outer
      if (!isTaken) agree(name, null)
    }
    if (!isTaken) throw declined(name)
  }

  const following: Following = {
    isOnServer: isServerJar(jar),
    listen,
    standIn(methods, action) {
      const outer = standIn
      standIn = { ...outer, ...methods }
      try {
        action()
      } finally {
        standIn = outer
      }
    },
  }

  const storage: CookieStorage = {
    getItem(name) {
      const inPlace = standIn.getItem?.(name)
      if (inPlace !== undefined) return inPlace
      const text = read(name)
      agree(name, text)
      return text
    },
    setItem(name, text) {
      if (standIn.setItem?.(name, text)) return
      const isText = typeof text === 'string'
      if (isText && [...agreements].some((agreed) => agreed.get(name) === text)) return
      if (isText && text === read(name)) agree(name, text)
      else write(name, text, () => jar.set(define(name), text))
    },
    removeItem: (name) => write(name, null, () => jar.remove(define(name))),
    subscribe(name, listener) {
      // Only the text that the listener was told, as it may save that straight back.
      const agreed: Agreed = new Map()
      return listen((changed, isOwnWrite) => {
        if (changed !== name) return
        if (isOwnWrite) {
          agreed.clear()
          return
        }
        const text = read(name)
        agreed.set(name, text)
        listener(text)
      }, agreed)
    },
  }
  return Object.assign(storage, { [FOLLOWING]: following })
}
