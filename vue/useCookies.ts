import {
  onMounted,
  readonly,
  shallowReactive,
  toRaw,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue'
import {
  createRecorder,
  readTexts,
  subscribeAll,
  type AllCookies,
  type CookieValues,
} from '../core/binding/record.js'
import { readerOf } from '../core/binding/source.js'
import { cookies as pageJar } from '../core/jar/pageJar.js'
import type { CookieJar } from '../core/jar/types.js'
import { toDefinition, type Cookie } from '../core/typed/definition.js'
import { injectSource } from './context.js'
import { hydratingComponent } from './hydration.js'

/** The values, and the jar's own `set`, `remove` and `refresh`. */
export interface UseCookiesResult<Values> extends Pick<CookieJar, 'set' | 'remove' | 'refresh'> {
  /** Read-only and reactive. An effect depends only on the names that it reads. */
  cookies: Values
}

/**
 * Several cookies as a reactive record, or with no list all of them.
 *
 * @example
 * const { cookies, set, remove } = useCookies(['lang', 'consent'])
 */
export function useCookies(): UseCookiesResult<AllCookies>
export function useCookies<const List extends readonly Cookie[]>(
  list: MaybeRefOrGetter<List | undefined>,
): UseCookiesResult<CookieValues<List>>
export function useCookies(
  list?: MaybeRefOrGetter<readonly Cookie[] | undefined>,
): UseCookiesResult<unknown> {
  const { jar = pageJar, served, onServer } = injectSource()
  const owner = hydratingComponent()
  const toRecord = createRecorder()
  const shown = shallowReactive<Record<string, unknown>>(Object.create(null))
  let reader = onServer || owner ? served : readerOf(jar)
  let watched: Cookie[] | undefined

  function load(): void {
    const values = toRecord(readTexts(reader, watched), watched)
    for (const name in toRaw(shown)) if (!(name in values)) delete shown[name]
    Object.assign(shown, values)
  }

  watch(
    () => toValue(list)?.slice(),
    (current, _, onCleanup) => {
      watched = current
      const names = current?.map((cookie) => toDefinition(cookie).name)
      onCleanup(subscribeAll(jar, names, load))
      load()
    },
    { immediate: true, flush: 'sync' },
  )
  if (owner) {
    onMounted(() => {
      reader = readerOf(jar)
      load()
    })
  }

  return { cookies: readonly(shown), set: jar.set, remove: jar.remove, refresh: jar.refresh }
}
