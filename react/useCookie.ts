import { useContext, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { htmlJarOf, type HookOptions, type InitialOption } from '../core/binding/initial.js'
import { setOrRemove, textIn } from '../core/binding/provided.js'
import { warnOfUnsteadyDefault, withChecks } from '../core/binding/warnings.js'
import { basicJar } from '../core/jar/basicJar.js'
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
import { fingerprint, fromText } from '../core/typed/value.js'
import { CookiesContext } from './context.js'

/** The value, a setter and a remover. Both return whether the browser did as asked. */
export type UseCookieResult<Value> = [
  value: Value,
  set: (next: Value | ((previous: Value) => Value), attributes?: CookieAttributes) => boolean,
  remove: (attributes?: CookieAttributes) => boolean,
]

/**
 * One cookie as state. The component renders again when the cookie is set, removed or expires,
 * in this tab or another. Setting `undefined` removes it.
 *
 * @example
 * const [lang, setLang, removeLang] = useCookie('lang', { default: 'en', expires: 365 })
 */
export function useCookie<T = string>(
  cookie: string,
  options: HookOptions<T> & { default: Default<T> } & Typed<T>,
): UseCookieResult<T>
export function useCookie<T>(
  cookie: string,
  options: HookOptions<T> & { codec: Codec<T> },
): UseCookieResult<T | undefined>
export function useCookie(
  cookie: string,
  options?: HookOptions,
): UseCookieResult<string | undefined>
export function useCookie<Value>(
  cookie: CookieDefinition<Value>,
  options: HookOptions<Present<Value>> & { default: Default<Present<Value>> },
): UseCookieResult<Present<Value>>
export function useCookie<Value>(
  cookie: CookieDefinition<Value>,
  options?: HookOptions<Present<Value>>,
): UseCookieResult<Value>
export function useCookie(
  cookie: Cookie,
  options?: Partial<CookieDefinition> & InitialOption,
): unknown {
  const { jar = basicJar, htmlJar: provided } = useContext(CookiesContext)
  const definition = toDefinition(cookie, options)
  let htmlJar = htmlJarOf(options?.initial, provided)
  try {
    if (process.env.NODE_ENV !== 'production')
      htmlJar = withChecks(htmlJar, options?.initial, jar, () => [definition])
  } catch {}
  const { name, codec } = definition

  const latest = useRef(definition)
  useInsertionEffect(() => {
    latest.current = definition
  })

  /* eslint-disable react-hooks/exhaustive-deps -- Inline options are new on every render, so these memos go by what the options say. */
  const [subscribe, set, remove] = useMemo(() => {
    function set(next: unknown, attributes?: CookieAttributes): boolean {
      // A setter that outlives its name, in a timeout say, must not write to the next name.
      const own = latest.current.name === name ? latest.current : definition
      const cookie = toDefinition(own, attributes)
      const value = typeof next === 'function' ? next(fromText(cookie, textIn(jar, cookie))) : next
      return setOrRemove(jar, cookie, value)
    }
    return [
      (notify: () => void) => jar.subscribe(name, notify),
      set,
      (attributes?: CookieAttributes) => set(undefined, attributes),
    ] as const
  }, [jar, name])

  // Each render asks the browser once. React's checks after that need only the last reading.
  let reads = 0
  const text = useSyncExternalStore(
    subscribe,
    () => textIn(jar, definition, reads++ > 0),
    () => textIn(htmlJar, definition),
  )
  try {
    if (process.env.NODE_ENV !== 'production' && text === undefined)
      warnOfUnsteadyDefault(cookie, options)
  } catch {}
  const parsed = useMemo(() => fromText(definition, text), [text, codec, definition.default])
  const value = useMemo(() => parsed, [fingerprint(definition, parsed)])
  /* eslint-enable react-hooks/exhaustive-deps */

  return [value, set, remove]
}
