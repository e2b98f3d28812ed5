import type { CookieDefinition } from '../typed/definition.js'
import { pageStore } from '../page/pageStore.js'
import { readText, writeValue } from './readWrite.js'

/** The methods of a jar that `useCookieValue` calls. It reads only text, by a definition with no codec. */
export interface ReadingJar {
  get(cookie: CookieDefinition, reuse?: boolean): unknown
  subscribe(name: string, listener: () => void): () => void
}

/** Those that `useCookie` calls. */
export interface BasicJar extends ReadingJar {
  set(cookie: CookieDefinition, value: unknown): boolean
  remove(cookie: CookieDefinition): boolean
}

const get: ReadingJar['get'] = (cookie, reuse) => readText(pageStore, cookie, reuse)
const subscribe: ReadingJar['subscribe'] = (name, listener) => pageStore.listen(name, listener)

/** The page's jar for reading, so that `useCookieValue` bundles nothing that formats a line. */
export const readingJar: ReadingJar = { get, subscribe }

/** The page's jar with four methods, so that `useCookie` bundles no `update` or `clear`. */
export const basicJar: BasicJar = {
  get,
  set: (cookie, value) => writeValue(pageStore, cookie, value),
  remove: (cookie) => writeValue(pageStore, cookie),
  subscribe,
}
