import { useMemo } from 'react'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import { setOrRemove, textIn } from '../core/binding/provided.js'
import { reread, type Reading } from '../core/binding/reading.js'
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
import { useCookieText, type Source } from './useCookieText.js'

/** The value, a setter and a remover. Both return whether the browser did as asked. */
export type UseCookieResult<Value> = [
  value: Value,
  set: (next: Value | ((previous: Value) => Value), attributes?: CookieAttributes) => boolean,
  remove: (attributes?: CookieAttributes) => boolean,
]

interface Access {
  read(cookie: CookieDefinition, text: string | undefined): unknown
  set(next: unknown, attributes?: CookieAttributes): boolean
  remove(attributes?: CookieAttributes): boolean
}

function createAccess({ jar, define }: Source): Access {
  let last: Reading | undefined
  function set(next: unknown, attributes?: CookieAttributes): boolean {
    const cookie = toDefinition(define(), attributes)
    const value = typeof next === 'function' ? next(fromText(cookie, textIn(jar, cookie))) : next
    return setOrRemove(jar, cookie, value)
  }
  return {
    read: (cookie, text) => (last = reread(cookie, text, last)).value,
    set,
    remove: (attributes) => set(undefined, attributes),
  }
}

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
  const [definition, text, source] = useCookieText(cookie, options)
  const { read, set, remove } = useMemo(() => createAccess(source), [source])
  const value = useMemo(
    () => read(definition, text),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Inline options are new on every render, so this goes by what they say.
    [read, text, definition.codec, definition.default],
  )
  return [value, set, remove]
}
