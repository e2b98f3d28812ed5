import { declined } from '../error.js'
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

type Listener = (name: string, text: string | null, isOwnWrite: boolean) => unknown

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
  const asked = new Set<string>()
  const listeners = new Set<Listener>()
  /**
   * While anything listens, the text that each store has. A store saves what it has just been given,
   * and again when any field changes. By then the cookie may be newer, or gone, so that is skipped.
   */
  const agreed = new Map<string, string | null>()
  let writing: { name: string; text: string | null } | undefined
  let held: { names: string[] | undefined; saves: Map<string, string> } | undefined
  let unsubscribe: (() => void) | undefined

  const define = (name: string): CookieDefinition<string | undefined> =>
    toDefinition(name, options) as CookieDefinition<string | undefined>
  const read = (name: string): string | null => jar.get(define(name)) ?? null

  function agree(name: string, text: string | null): void {
    if (unsubscribe) agreed.set(name, text)
  }

  function onChange({ name }: { name: string }): void {
    const text = read(name)
    const isOwn = writing?.name === name && writing.text === text
    agree(name, text)
    for (const listener of [...listeners]) {
      try {
        if (listeners.has(listener)) listener(name, text, isOwn)
      } catch (error) {
        ;(globalThis.reportError ?? console.error)(error)
      }
    }
  }

  function listen(listener: Listener): () => void {
    listeners.add(listener)
    unsubscribe ??= jar.subscribe(onChange)
    return () => {
      if (!listeners.delete(listener) || listeners.size) return
      unsubscribe!()
      unsubscribe = undefined
      agreed.clear()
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
      if (!isTaken) agreed.delete(name)
    }
    if (!isTaken) throw declined(name)
  }

  const following: Following = {
    isOnServer: isServerJar(jar),
    listen: (listener) => listen((name, text, isOwn) => (isOwn && text !== null) || listener(name)),
    asked,
    hold(action, names) {
      const [outer, saves] = [held, new Map<string, string>()]
      held = { names, saves }
      try {
        action()
      } finally {
        held = outer
      }
      return saves
    },
    agree,
  }

  const storage: CookieStorage = {
    getItem(name) {
      const text = read(name)
      asked.add(name)
      if (!agreed.has(name)) agree(name, text)
      return text
    },
    setItem(name, text) {
      if (held && (held.names?.includes(name) ?? true)) return void held.saves.set(name, text)
      if (typeof text === 'string' && text === agreed.get(name)) return
      if (typeof text === 'string' && text === read(name)) agree(name, text)
      else write(name, text, () => jar.set(define(name), text))
    },
    removeItem: (name) => write(name, null, () => jar.remove(define(name))),
    subscribe: (name, listener) =>
      listen((changed, text, isOwn) => changed === name && !isOwn && listener(text)),
  }
  return Object.assign(storage, { [FOLLOWING]: following })
}
