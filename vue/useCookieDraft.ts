import type { MaybeRefOrGetter, Ref } from 'vue'
import type { Draft } from '../core/binding/draft.js'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import type { MistakenCookie, MistakenOptions, OfOneKind } from '../core/binding/mistakes.js'
import type { CookieError } from '../core/error.js'
import type {
  Codec,
  Cookie,
  CookieDefinition,
  Default,
  Present,
  Typed,
} from '../core/typed/definition.js'
import { createDraftRefs } from './objects/draftRefs.js'
import type { CookieRef } from './useCookie.js'

/** What the field shows, and why that is not stored. */
export interface UseCookieDraftResult<Value> {
  /** Assigning `undefined` or `null` removes the cookie. */
  draft: CookieRef<Draft<Value>, Draft<Value> | ''>
  error: Readonly<Ref<CookieError | undefined>>
}

// Only for the compiler's errors: see core/binding/mistakes.ts.
export interface useCookieDraft {
  <T = never>(cookie: MistakenCookie<T, MaybeRefOrGetter<Cookie>>): unknown
  <T = string, C extends Cookie = string>(
    cookie: MaybeRefOrGetter<C> & OfOneKind<C>,
    options: MistakenOptions<T, C>,
  ): unknown
}

export interface useCookieDraft {
  <T = string>(
    cookie: MaybeRefOrGetter<string>,
    options: HookOptions<T> & { default: Default<T> } & Typed<T>,
  ): UseCookieDraftResult<T>
  <T>(
    cookie: MaybeRefOrGetter<string>,
    options: HookOptions<T> & { codec: Codec<T> },
  ): UseCookieDraftResult<T | undefined>
  (
    cookie: MaybeRefOrGetter<string>,
    options?: HookOptions,
  ): UseCookieDraftResult<string | undefined>
  <Value>(
    cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
    options: HookOptions<Present<Value>> & { default: Default<Present<Value>> },
  ): UseCookieDraftResult<Present<Value>>
  <Value>(
    cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
    options?: HookOptions<Present<Value>>,
  ): UseCookieDraftResult<Value>
}

/**
 * `useCookie` for form fields. The draft shows whatever it was last given, and is stored when the
 * cookie takes it. Until then `error` says why not. A change from elsewhere replaces the draft.
 *
 * @example
 * const { draft, error } = useCookieDraft(prefs) // <input type="number" v-model="draft.size" />
 */
export const useCookieDraft = function useCookieDraft(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): unknown {
  return createDraftRefs(cookie, options)
} as useCookieDraft
