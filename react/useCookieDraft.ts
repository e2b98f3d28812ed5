import { useMemo, useSyncExternalStore } from 'react'
import { trySave, type Draft, type SaveAttempt } from '../core/binding/draft.js'
import type { HookOptions, InitialOption } from '../core/binding/initial.js'
import type { MistakenCookie, MistakenOptions, OfOneKind } from '../core/binding/mistakes.js'
import { textIn } from '../core/binding/provided.js'
import { createReading, forgetFingerprint } from '../core/objects/reading.js'
import type { CookieError } from '../core/error.js'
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
import { contentsOf, renewChanged, type Contents } from './objects/contents.js'
import {
  createEditableSource,
  readForRender,
  readForUpdater,
  type EditableSource,
} from './objects/editableSource.js'
import { useCookieText } from './lib/useCookieText.js'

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
  get(): SaveAttempt | undefined
  /** What the field shows: what it was given, or else the cookie's value. */
  read(cookie: CookieDefinition, text: string | undefined, lastAttempt?: SaveAttempt): unknown
  set(next: unknown, attributes?: CookieAttributes): boolean
  subscribe(listener: () => void): () => void
}

// Not React state, which may render later than the cookie's change, and would move the caret.
function createDraftStore(source: EditableSource): DraftStore {
  const { jar, define, subscribe } = source
  let lastAttempt: SaveAttempt | undefined
  /** What the rendered objects held, once an updater may have changed them. */
  let rendered: Contents | undefined
  let notify: (() => void) | undefined

  function get(): SaveAttempt | undefined {
    if (lastAttempt && lastAttempt.cookieText !== textIn(jar, define(), true))
      lastAttempt = undefined
    return lastAttempt
  }

  function read(
    cookie: CookieDefinition,
    text: string | undefined,
    lastAttempt?: SaveAttempt,
  ): unknown {
    const before = rendered
    rendered = undefined
    if (lastAttempt?.value === undefined) return readForRender(source, cookie, text)
    if (before) lastAttempt.value = renewChanged(lastAttempt.value, before)
    source.last = createReading(cookie, lastAttempt.cookieText, lastAttempt.value)
    return lastAttempt.value
  }

  function update(cookie: CookieDefinition, change: (shown: unknown) => unknown): unknown {
    const text = textIn(jar, cookie)
    const last = get()?.value
    const shown = last === undefined ? readForUpdater(source, cookie, text) : last
    rendered ??= contentsOf(source.last?.value)
    forgetFingerprint(source.last)
    return change(shown)
  }

  return {
    get,
    read,
    set(next, attributes) {
      const cookie = toDefinition(define(), attributes)
      const value = typeof next === 'function' ? update(cookie, next as () => unknown) : next
      const result = trySave(jar, cookie, value)
      lastAttempt = result
      notify?.()
      return !result.error
    },
    subscribe(listener) {
      notify = listener
      return subscribe(listener)
    },
  }
}

// Only for the compiler's errors: see core/binding/mistakes.ts.
export interface useCookieDraft {
  <T = never>(cookie: MistakenCookie<T, Cookie>): unknown
  <T = string, C extends Cookie = string>(
    cookie: C & OfOneKind<C>,
    options: MistakenOptions<T, C>,
  ): unknown
}

export interface useCookieDraft {
  <T = string>(
    cookie: string,
    options: HookOptions<T> & { default: Default<T> } & Typed<T>,
  ): UseCookieDraftResult<T>
  <T>(
    cookie: string,
    options: HookOptions<T> & { codec: Codec<T> },
  ): UseCookieDraftResult<T | undefined>
  (cookie: string, options?: HookOptions): UseCookieDraftResult<string | undefined>
  <Value>(
    cookie: CookieDefinition<Value>,
    options: HookOptions<Present<Value>> & { default: Default<Present<Value>> },
  ): UseCookieDraftResult<Present<Value>>
  <Value>(
    cookie: CookieDefinition<Value>,
    options?: HookOptions<Present<Value>>,
  ): UseCookieDraftResult<Value>
}

/**
 * `useCookie` for a form field. It shows whatever it was last given, and stores that when the cookie
 * takes it. Until then `error` says why not. A change from elsewhere replaces the draft.
 *
 * @example
 * const [size, setSize, error] = useCookieDraft(sizeCookie)
 * <input type="number" value={size} onChange={({ target }) => setSize(target.value && target.valueAsNumber)} />
 */
export const useCookieDraft = function useCookieDraft(
  cookie: Cookie,
  options?: Partial<CookieDefinition> & InitialOption,
): unknown {
  const { definition, text, source } = useCookieText(createEditableSource, cookie, options)
  const { get, read, set, subscribe } = useMemo(() => createDraftStore(source), [source])
  const lastAttempt = useSyncExternalStore(subscribe, get, get)
  const draft = useMemo(
    () => read(definition, text, lastAttempt),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Inline options are new on every render, so this goes by what they say.
    [read, text, lastAttempt, definition.codec, definition.default],
  )
  return [draft, set, lastAttempt?.error]
} as useCookieDraft
