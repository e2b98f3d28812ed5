import { refuse } from '../error.js'
import type { CookieAttributes } from '../text/attributes.js'
import type { Encoding } from '../text/encodings.js'
import { toDefinition, type CookieDefinition, type Options } from '../typed/definition.js'
import { isServerJar } from '../jar/isServerJar.js'
import { cookies } from '../jar/pageJar.js'
import type { CookieJar } from '../jar/types.js'
import { FOLLOWING, type Following } from './following.js'

/** What `cookieStorage` takes. */
export interface CookieStorageOptions extends CookieAttributes {
  /** The jar to use in place of the page's. */
  jar?: CookieJar | undefined
  encoding?: Encoding | undefined
  /** Gives each write its lifetime, from the text that the store saves. */
  lifetime?: Options['lifetime']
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
  /** For each name that is listened to, the text that the store and the cookie last agreed on. */
  const agreed = new Map<string, string | null>()
  /** How many followers each name has. */
  const followers = new Map<string, number>()
  /** The write that is under way. */
  let writing: { name: string; text: string | null } | undefined
  let rehearsal: { texts: Map<string, string>; read: (name: string) => string | null } | undefined

  const define = (name: string): CookieDefinition<string | undefined> =>
    toDefinition(name, options) as CookieDefinition<string | undefined>
  const read = (name: string): string | null => jar.get(define(name)) ?? null

  function write(name: string, text: string | null, action: () => boolean): void {
    const outer = writing
    writing = { name, text }
    try {
      if (!action()) {
        refuse(
          'declined',
          name,
          'was declined. Check its path and domain, and that cookies are allowed.',
        )
      }
    } finally {
      writing = outer
    }
    // With a follower, state that has not changed is never written again. It may be out of date.
    if (!followers.get(name)) agreed.delete(name)
    else if (text !== null) agreed.set(name, text)
  }

  const isOwnWrite = (name: string, text: string | null): boolean =>
    writing?.name === name && writing.text === text

  const following: Following = {
    isOnServer: isServerJar(jar),
    follow(name, listener) {
      followers.set(name, (followers.get(name) ?? 0) + 1)
      agreed.set(name, read(name))
      let stop: (() => void) | undefined = jar.subscribe(define(name), ({ value }) => {
        if (value === undefined || !isOwnWrite(name, value)) listener(read(name))
      })
      return () => {
        if (!stop) return
        stop()
        stop = undefined
        followers.set(name, followers.get(name)! - 1)
        agreed.delete(name)
      }
    },
    agree: (name, text) => void agreed.set(name, text ?? null),
    rehearse(action, answer = read) {
      const outer = rehearsal
      const texts = new Map<string, string>()
      rehearsal = { texts, read: answer }
      try {
        action()
      } finally {
        rehearsal = outer
      }
      return texts
    },
  }

  const storage: CookieStorage = {
    getItem(name) {
      if (rehearsal) return rehearsal.read(name)
      const text = read(name)
      if (agreed.has(name) && !followers.get(name)) agreed.set(name, text)
      return text
    },
    setItem(name, text) {
      if (rehearsal) return void rehearsal.texts.set(name, text)
      // A store writes back what it has just been given. By then another tab may have written
      // again, and comparing with the cookie alone would put the older text over the newer.
      if (typeof text === 'string' && text === agreed.get(name)) return
      if (typeof text !== 'string' || text !== read(name)) {
        write(name, text, () => jar.set(define(name), text))
      } else if (followers.get(name)) {
        agreed.set(name, text)
      }
    },
    removeItem: (name) => write(name, null, () => jar.remove(define(name))),
    subscribe(name, listener) {
      const stop = jar.subscribe(define(name), ({ value = null }) => {
        if (isOwnWrite(name, value)) return
        const text = read(name)
        if (!followers.get(name)) agreed.set(name, text)
        listener(text)
      })
      return () => {
        stop()
        if (!followers.get(name)) agreed.delete(name)
      }
    },
  }
  return Object.assign(storage, { [FOLLOWING]: following })
}
