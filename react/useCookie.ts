import { useMemo } from 'react'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import type { MistakenCookie, MistakenOptions, OfOneKind } from '../core/binding/mistakes.js'
import type { CookieAttributes } from '../core/text/attributes.js'
import type {
  Codec,
  Cookie,
  CookieDefinition,
  Default,
  Present,
  Typed,
} from '../core/typed/definition.js'
import { createEditableSource, readForRender } from './objects/editableSource.js'
import { useCookieText } from './lib/useCookieText.js'

/** The value, a setter and a remover. Both return whether the browser did as asked. */
export type UseCookieResult<Value> = [
  value: Value,
  set: (next: Value | ((previous: Value) => Value), attributes?: CookieAttributes) => boolean,
  remove: (attributes?: CookieAttributes) => boolean,
]

// Only for the compiler's errors: see core/binding/mistakes.ts.
export interface useCookie {
  <T = never>(cookie: MistakenCookie<T, Cookie>): unknown
  <T = string, C extends Cookie = string>(
    cookie: C & OfOneKind<C>,
    options: MistakenOptions<T, C>,
  ): unknown
}

export interface useCookie {
  <T = string>(
    cookie: string,
    options: HookOptions<T> & { default: Default<T> } & Typed<T>,
  ): UseCookieResult<T>
  <T>(cookie: string, options: HookOptions<T> & { codec: Codec<T> }): UseCookieResult<T | undefined>
  (cookie: string, options?: HookOptions): UseCookieResult<string | undefined>
  <Value>(
    cookie: CookieDefinition<Value>,
    options: HookOptions<Present<Value>> & { default: Default<Present<Value>> },
  ): UseCookieResult<Present<Value>>
  <Value>(
    cookie: CookieDefinition<Value>,
    options?: HookOptions<Present<Value>>,
  ): UseCookieResult<Value>
}

/**
 * One cookie as state. The component renders again when the cookie is set, removed or expires,
 * in this tab or another. Setting `undefined` removes it.
 *
 * @example
 * const [lang, setLang, removeLang] = useCookie('lang', { default: 'en', expires: 365 })
 */
export const useCookie = function useCookie(
  cookie: Cookie,
  options?: Partial<CookieDefinition> & InitialOption,
): unknown {
  const { definition, text, source } = useCookieText(createEditableSource, cookie, options)
  const value = useMemo(
    () => readForRender(source, definition, text),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Inline options are new on every render, so this goes by what they say.
    [source, source.revision, text, definition.codec, definition.default],
  )
  return [value, source.set, source.remove]
} as useCookie
