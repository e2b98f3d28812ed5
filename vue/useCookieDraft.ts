import type { MaybeRefOrGetter, Ref } from 'vue'
import type { Draft } from '../core/binding/draft.js'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import type { CookieError } from '../core/error.js'
import type {
  Codec,
  Cookie,
  CookieDefinition,
  Default,
  Present,
  Typed,
} from '../core/typed/definition.js'
import { createDraftRefs } from './draftRefs.js'
import type { CookieRef } from './useCookie.js'

/** What the field shows, and why that is not stored. */
export interface UseCookieDraftResult<Value> {
  /** Assigning `undefined` or `null` removes the cookie. */
  draft: CookieRef<Draft<Value>, Draft<Value> | ''>
  error: Readonly<Ref<CookieError | undefined>>
}

/**
 * `useCookie` for form fields. The draft shows whatever it was last given, and is stored when the
 * cookie takes it. Until then `error` says why not. A change from elsewhere replaces the draft.
 *
 * @example
 * const { draft, error } = useCookieDraft(prefs) // <input type="number" v-model="draft.size" />
 */
export function useCookieDraft<T = string>(
  cookie: MaybeRefOrGetter<string>,
  options: HookOptions<T> & { default: Default<T> } & Typed<T>,
): UseCookieDraftResult<T>
export function useCookieDraft<T>(
  cookie: MaybeRefOrGetter<string>,
  options: HookOptions<T> & { codec: Codec<T> },
): UseCookieDraftResult<T | undefined>
export function useCookieDraft(
  cookie: MaybeRefOrGetter<string>,
  options?: HookOptions,
): UseCookieDraftResult<string | undefined>
export function useCookieDraft<Value>(
  cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
  options: HookOptions<Present<Value>> & { default: Default<Present<Value>> },
): UseCookieDraftResult<Present<Value>>
export function useCookieDraft<Value>(
  cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
  options?: HookOptions<Present<Value>>,
): UseCookieDraftResult<Value>
export function useCookieDraft(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): unknown {
  return createDraftRefs(cookie, options)
}
