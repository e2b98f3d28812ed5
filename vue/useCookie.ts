import type { MaybeRefOrGetter, Ref } from 'vue'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import type {
  Codec,
  Cookie,
  CookieDefinition,
  Default,
  Present,
  Typed,
} from '../core/typed/definition.js'
import { createCookieRef } from './cookieRef.js'

/** A cookie as a ref. Assigning `undefined` or `null` removes the cookie. */
export interface CookieRef<Value, Input = Value> extends Omit<Ref<Value>, 'value'> {
  get value(): Value
  set value(next: Value | Input | null | undefined)
}

/**
 * One cookie as a writable ref. It follows the cookie when it is set, removed or expires, in this
 * tab or another. Changing a field of an object value writes the cookie too.
 *
 * @example
 * const lang = useCookie('lang', { default: 'en', expires: 365 })
 * lang.value = 'fr'
 */
export function useCookie<T = string>(
  cookie: MaybeRefOrGetter<string>,
  options: HookOptions<T> & { default: Default<T> } & Typed<T>,
): CookieRef<T>
export function useCookie<T>(
  cookie: MaybeRefOrGetter<string>,
  options: HookOptions<T> & { codec: Codec<T> },
): CookieRef<T | undefined>
export function useCookie(
  cookie: MaybeRefOrGetter<string>,
  options?: HookOptions,
): CookieRef<string | undefined>
export function useCookie<Value>(
  cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
  options: HookOptions<Present<Value>> & { default: Default<Present<Value>> },
): CookieRef<Present<Value>>
export function useCookie<Value>(
  cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
  options?: HookOptions<Present<Value>>,
): CookieRef<Value>
export function useCookie(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): CookieRef<unknown> {
  return createCookieRef(cookie, options) as CookieRef<unknown>
}
