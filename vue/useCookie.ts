import type { MaybeRefOrGetter, Ref } from 'vue'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import type { MistakenCookie, MistakenOptions, OfOneKind } from '../core/binding/mistakes.js'
import type {
  Codec,
  Cookie,
  CookieDefinition,
  Default,
  Present,
  Typed,
} from '../core/typed/definition.js'
import { createCookieRef } from './objects/cookieRef.js'

/** A cookie as a ref. Assigning `undefined` or `null` removes the cookie. */
export interface CookieRef<Value, Input = Value> extends Omit<Ref<Value>, 'value'> {
  get value(): Value
  set value(next: Value | Input | null | undefined)
}

// Only for the compiler's errors: see core/binding/mistakes.ts.
export interface useCookie {
  <T = never>(cookie: MistakenCookie<T, MaybeRefOrGetter<Cookie>>): unknown
  <T = string, C extends Cookie = string>(
    cookie: MaybeRefOrGetter<C> & OfOneKind<C>,
    options: MistakenOptions<T, C>,
  ): unknown
}

export interface useCookie {
  <T = string>(
    cookie: MaybeRefOrGetter<string>,
    options: HookOptions<T> & { default: Default<T> } & Typed<T>,
  ): CookieRef<T>
  <T>(
    cookie: MaybeRefOrGetter<string>,
    options: HookOptions<T> & { codec: Codec<T> },
  ): CookieRef<T | undefined>
  (cookie: MaybeRefOrGetter<string>, options?: HookOptions): CookieRef<string | undefined>
  <Value>(
    cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
    options: HookOptions<Present<Value>> & { default: Default<Present<Value>> },
  ): CookieRef<Present<Value>>
  <Value>(
    cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
    options?: HookOptions<Present<Value>>,
  ): CookieRef<Value>
}

/**
 * One cookie as a writable ref. It follows the cookie when it is set, removed or expires, in this
 * tab or another. Changing a field of an object value writes the cookie too.
 *
 * @example
 * const lang = useCookie('lang', { default: 'en', expires: 365 })
 * lang.value = 'fr'
 */
export const useCookie = function useCookie(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): CookieRef<unknown> {
  return createCookieRef(cookie, options) as CookieRef<unknown>
} as useCookie
