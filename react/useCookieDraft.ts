import { useContext, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { give, type Draft, type Given } from '../core/binding/draft.js'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import { textIn } from '../core/binding/provided.js'
import type { CookieError } from '../core/error.js'
import { basicJar, type BasicJar } from '../core/jar/basicJar.js'
import type { CookieAttributes } from '../core/text/attributes.js'
import {
  toDefinition,
  type Codec,
  type Cookie,
  type CookieDefinition,
  type Default,
  type Present,
  type Typed,
} from '../core/typed/definition.js'
import { fromText } from '../core/typed/value.js'
import { CookiesContext } from './context.js'
import { useCookie } from './useCookie.js'

/** What the field shows, a setter that returns whether it stored that, and why it has not. */
export type UseCookieDraftResult<Value> = [
  draft: Draft<Value>,
  set: (
    next: Draft<Value> | '' | ((previous: Draft<Value>) => Draft<Value> | ''),
    attributes?: CookieAttributes,
  ) => boolean,
  error: CookieError | undefined,
]

interface DraftStore {
  get(): Given | undefined
  set(next: unknown, attributes?: CookieAttributes): boolean
  subscribe(listener: () => void): () => void
}

/** A removal leaves nothing to show but the default. */
const shown = (given: Given | undefined, stored: unknown): unknown =>
  given?.value === undefined ? stored : given.value

// Not React state, which may render later than the cookie's change, and would move the caret.
function createDraftStore(jar: BasicJar, define: () => CookieDefinition): DraftStore {
  let given: Given | undefined
  let notify: (() => void) | undefined

  function get(): Given | undefined {
    if (given && given.over !== textIn(jar, define(), true)) given = undefined
    return given
  }

  return {
    get,
    set(next, attributes) {
      const cookie = toDefinition(define(), attributes)
      const text = textIn(jar, cookie)
      const previous = (): unknown => shown(get(), fromText(cookie, text))
      const result = give(jar, cookie, typeof next === 'function' ? next(previous()) : next)
      given = result
      notify?.()
      return !result.error
    },
    subscribe: (listener) => jar.subscribe(define().name, (notify = listener)),
  }
}

/**
 * `useCookie` for a form field. It shows whatever it was last given, and stores that when the cookie
 * takes it. Until then `error` says why not. A change from elsewhere replaces the draft.
 *
 * @example
 * const [size, setSize, error] = useCookieDraft(sizeCookie)
 * <input type="number" value={size} onChange={({ target }) => setSize(target.value && target.valueAsNumber)} />
 */
export function useCookieDraft<T = string>(
  cookie: string,
  options: HookOptions<T> & { default: Default<T> } & Typed<T>,
): UseCookieDraftResult<T>
export function useCookieDraft<T>(
  cookie: string,
  options: HookOptions<T> & { codec: Codec<T> },
): UseCookieDraftResult<T | undefined>
export function useCookieDraft(
  cookie: string,
  options?: HookOptions,
): UseCookieDraftResult<string | undefined>
export function useCookieDraft<Value>(
  cookie: CookieDefinition<Value>,
  options: HookOptions<Present<Value>> & { default: Default<Present<Value>> },
): UseCookieDraftResult<Present<Value>>
export function useCookieDraft<Value>(
  cookie: CookieDefinition<Value>,
  options?: HookOptions<Present<Value>>,
): UseCookieDraftResult<Value>
export function useCookieDraft(
  cookie: Cookie,
  options?: Partial<CookieDefinition> & InitialOption,
): unknown {
  const { jar = basicJar } = useContext(CookiesContext)
  const [stored] = useCookie(cookie as CookieDefinition, options as HookOptions<unknown>)
  const definition = toDefinition(cookie, options)
  const { name } = definition

  const latest = useRef(definition)
  useInsertionEffect(() => {
    latest.current = definition
  })
  const { get, set, subscribe } = useMemo(
    () => createDraftStore(jar, () => (latest.current.name === name ? latest.current : definition)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Inline options are new on every render.
    [jar, name],
  )
  const given = useSyncExternalStore(subscribe, get, get)
  return [shown(given, stored), set, given?.error]
}
