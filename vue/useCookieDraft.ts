import {
  customRef,
  shallowRef,
  toRaw,
  toRef,
  toValue,
  triggerRef,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import { give, type Draft } from '../core/binding/draft.js'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import type { CookieError } from '../core/error.js'
import { basicJar } from '../core/jar/basicJar.js'
import { copy } from '../core/typed/copy.js'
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
import { injectProvided } from './context.js'
import { createCookieRef } from './cookieRef.js'
import { watchEdits } from './edits.js'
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
  const { jar = basicJar } = injectProvided(cookie)
  // As text, so that the draft's objects are its own, and no edit of them is taken back.
  const stored = createCookieRef(cookie, { ...options, codec: undefined, default: null })
  const edits = shallowRef()
  const adopt = watchEdits(() => save(value))
  let value: unknown
  let error: CookieError | undefined
  /** The cookie and the text that the draft lies over. */
  let base: { name: string; text: unknown } | undefined
  let isSaving = false

  /** Starts again from the cookie, if that has changed. */
  function catchUp(): void {
    void edits.value
    const [definition, text] = [toDefinition(toValue(cookie), options), stored.value ?? undefined]
    if (isSaving || (base?.name === definition.name && base.text === text)) return
    base = { name: definition.name, text }
    value = adopt(fromText(definition, text as string | undefined))
    error = undefined
  }

  function save(next: unknown): void {
    const definition = toDefinition(toValue(cookie), options)
    isSaving = true
    try {
      const given = give(jar, definition, toRaw(next))
      base = { name: definition.name, text: given.over }
      error = given.error
      if (next === undefined) value = adopt(fromText(definition, given.over))
    } finally {
      isSaving = false
      triggerRef(edits)
    }
  }

  const draft = customRef(() => ({
    get: () => (catchUp(), value),
    set: (next) => save((value = adopt(copy(toRaw(next) ?? undefined)))),
  }))
  return { draft, error: toRef(() => (catchUp(), error)) }
}
