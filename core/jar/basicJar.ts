import type { CookieDefinition } from '../typed/definition.js'
import { pageStore } from '../page/pageStore.js'
import { readText, writeValue } from './readWrite.js'

/** The methods of a jar that `useCookie` calls. It reads only text, by a definition with no codec. */
export interface BasicJar {
  get(cookie: CookieDefinition, reuse?: boolean): unknown
  set(cookie: CookieDefinition, value: unknown): boolean
  remove(cookie: CookieDefinition): boolean
  subscribe(name: string, listener: () => void): () => void
}

/** The page's jar with just those methods, so that `useCookie` bundles no `update` or `clear`. */
export const basicJar: BasicJar = {
  get: (cookie, reuse) => readText(pageStore, cookie, reuse),
  set: (cookie, value) => writeValue(pageStore, cookie, value),
  remove: (cookie) => writeValue(pageStore, cookie),
  subscribe: pageStore.listen,
}
