import {
  readonly,
  shallowReactive,
  shallowRef,
  toRaw,
  toValue,
  watch,
  type MaybeRefOrGetter,
  type ShallowRef,
} from 'vue'
import type { InitialOption } from '../core/binding/initial.js'
import { textIn } from '../core/binding/provided.js'
import {
  createToRecord,
  readTexts,
  subscribeAll,
  type AllCookies,
  type CookieValues,
} from '../core/binding/record.js'
import { claimSnapshot, noteChange, type RenderCause } from '../core/binding/renderCause.js'
import { cookies as pageJar } from '../core/jar/pageJar.js'
import type { CookieJar } from '../core/jar/types.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../core/typed/definition.js'
import { injectJars } from './lib/context.js'
import {
  afterHydration,
  createIsSameRender,
  hydratingComponent,
  renderingComponent,
} from './lib/render.js'

// An app's declarations spell out a type that is not exported. They could not import `CookieValues`.
type ValuesOf<List extends readonly Cookie[]> = CookieValues<List>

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
): UseCookiesResult<ValuesOf<List>>
export function useCookies(
  list?: MaybeRefOrGetter<readonly Cookie[] | undefined>,
  options?: InitialOption,
): UseCookiesResult<unknown> {
  const provided = injectJars(list, options?.initial, () => watched)
  const { jar = pageJar, htmlJar, onServer, mustNotListen } = provided
  const isHydrating = hydratingComponent() ?? provided.isHydratingVapor?.()
  const toRecord = createToRecord()
  const record = shallowReactive<Record<string, unknown>>(Object.create(null))
  let readFrom = onServer || isHydrating ? htmlJar : jar
  let watched: CookieDefinition[] | undefined
  let texts: Map<string, string | null>
  const renderCause: RenderCause = { hasChanged: false }

  /** The names that have been read. A ref is several times faster to read than `record`. */
  const refsByName = new Map<string, { ref: ShallowRef<unknown>; isSameRender: () => boolean }>()

  function readonlyValue(name: string): unknown {
    const value = toRaw(record)[name]
    return value && typeof value === 'object' ? readonly(value) : value
  }

  function onChange(): void {
    noteChange(renderCause)
    load(true)
  }

  function load(reuseSnapshot?: boolean): void {
    const latest = readTexts(readFrom, watched, reuseSnapshot)
    texts = new Map(latest)
    const values = toRecord(latest, watched)
    for (const name in toRaw(record)) if (!(name in values)) delete record[name]
    for (const name in values) if (toRaw(record)[name] !== values[name]) record[name] = values[name]
    for (const [name, { ref }] of refsByName) ref.value = readonlyValue(name)
  }

  watch(
    () => toValue(list)?.slice(),
    (current, _, onCleanup) => {
      watched = current?.map((cookie) => toDefinition(cookie))
      const names = watched?.map(({ name }) => name)
      if (!mustNotListen) onCleanup(subscribeAll(jar, names, onChange))
      load()
    },
    { immediate: true, flush: 'sync' },
  )
  if (isHydrating) {
    afterHydration(() => {
      readFrom = jar
      load()
    })
  }

  /** Loads a change that no signal has told of yet. */
  function loadIfChanged(name: string): void {
    const cookie = watched ? watched.find((each) => each.name === name) : toDefinition(name)
    const reuseSnapshot = !!renderingComponent() && claimSnapshot(renderCause, jar)
    if (cookie && (textIn(readFrom, cookie, reuseSnapshot) ?? null) !== (texts.get(name) ?? null))
      load()
  }

  /** A name's value, after asking the browser once in each render. */
  function read(name: string): unknown {
    let entry = refsByName.get(name)
    if (!entry) {
      entry = { ref: shallowRef(readonlyValue(name)), isSameRender: createIsSameRender() }
      refsByName.set(name, entry)
    }
    if (!entry.isSameRender()) loadIfChanged(name)
    return entry.ref.value
  }

  // The others are Vue's own flags.
  const isName = (key: string | symbol): key is string =>
    typeof key === 'string' && !key.startsWith('__v_')
  const hasListedKeys = createIsSameRender()

  // A proxy checks each result against its target, which is slow if that is a proxy too.
  const readonlyRecord = readonly(record)
  const cookies = new Proxy(toRaw(record), {
    get: (_, key) => (isName(key) ? read(key) : Reflect.get(readonlyRecord, key)),
    has: (_, key) => (isName(key) ? read(key) !== undefined : key in readonlyRecord),
    set: (_, key, value) => Reflect.set(readonlyRecord, key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(readonlyRecord, key),
    ownKeys() {
      const isFresh =
        hasListedKeys() ||
        JSON.stringify(readTexts(readFrom, watched)) === JSON.stringify([...texts])
      if (!isFresh) load()
      return Reflect.ownKeys(readonlyRecord)
    },
  })
  return { cookies, set: jar.set, remove: jar.remove, refresh: jar.refresh }
}
