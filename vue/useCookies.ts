import {
  onMounted,
  readonly,
  shallowReactive,
  toRaw,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue'
import { htmlJarOf, type InitialOption } from '../core/binding/initial.js'
import {
  createRecorder,
  readTexts,
  subscribeAll,
  type AllCookies,
  type CookieValues,
} from '../core/binding/record.js'
import { textIn } from '../core/binding/provided.js'
import { cookies as pageJar } from '../core/jar/pageJar.js'
import type { CookieJar } from '../core/jar/types.js'
import { hasPage } from '../core/page/document.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../core/typed/definition.js'
import { injectProvided } from './context.js'
import { hydratingComponent } from './hydration.js'
import { trackRenders } from './render.js'

const ALL_KEYS = Symbol()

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
export function useCookies(list?: undefined, options?: InitialOption): UseCookiesResult<AllCookies>
export function useCookies<const List extends readonly Cookie[]>(
  list: MaybeRefOrGetter<List | undefined>,
  options?: InitialOption,
): UseCookiesResult<CookieValues<List>>
export function useCookies(
  list?: MaybeRefOrGetter<readonly Cookie[] | undefined>,
  options?: InitialOption,
): UseCookiesResult<unknown> {
  const {
    jar = pageJar,
    htmlJar: provided,
    onServer = !hasPage(),
    mustNotListen,
  } = injectProvided(list)
  const htmlJar = htmlJarOf(options?.initial, provided, jar)
  const owner = hydratingComponent()
  const toRecord = createRecorder()
  const record = shallowReactive<Record<string, unknown>>(Object.create(null))
  let readFrom = onServer || owner ? htmlJar : jar
  let watched: CookieDefinition[] | undefined
  let texts: Map<string, string | null>

  function load(): void {
    const latest = readTexts(readFrom, watched)
    texts = new Map(latest)
    const values = toRecord(latest, watched)
    for (const name in toRaw(record)) if (!(name in values)) delete record[name]
    for (const name in values) if (toRaw(record)[name] !== values[name]) record[name] = values[name]
  }

  watch(
    () => toValue(list)?.slice(),
    (current, _, onCleanup) => {
      watched = current?.map((cookie) => toDefinition(cookie))
      const names = watched?.map(({ name }) => name)
      if (!mustNotListen) onCleanup(subscribeAll(jar, names, load))
      load()
    },
    { immediate: true, flush: 'sync' },
  )
  if (owner) {
    onMounted(() => {
      readFrom = jar
      load()
    })
  }

  const isSameRender = trackRenders()
  const checked = new Set<string | symbol>()

  /** Whether the render that is under way has checked this key already. */
  function isChecked(key: string | symbol): boolean {
    if (!isSameRender()) checked.clear()
    return checked.has(key) || !checked.add(key)
  }

  /** Loads a change that no signal has told of yet. */
  function catchUp(key: string | symbol): void {
    if (isChecked(key) || typeof key !== 'string' || key.startsWith('__v_')) return // Vue's own flags.
    const cookie = watched ? watched.find(({ name }) => name === key) : toDefinition(key)
    if (cookie && (textIn(readFrom, cookie) ?? null) !== (texts.get(key) ?? null)) load()
  }

  const cookies = new Proxy(readonly(record), {
    get: (target, key) => (catchUp(key), Reflect.get(target, key)),
    has: (target, key) => (catchUp(key), key in target),
    ownKeys(target) {
      const isStale =
        !isChecked(ALL_KEYS) &&
        JSON.stringify(readTexts(readFrom, watched)) !== JSON.stringify([...texts])
      if (isStale) load()
      return Reflect.ownKeys(target)
    },
  })
  return { cookies, set: jar.set, remove: jar.remove, refresh: jar.refresh }
}
