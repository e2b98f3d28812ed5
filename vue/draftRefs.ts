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
import { trySave } from '../core/binding/draft.js'
import type { InitialOption } from '../core/binding/initial.js'
import { reread } from '../core/binding/reading.js'
import type { CookieError } from '../core/error.js'
import { copy } from '../core/typed/copy.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../core/typed/definition.js'
import { followText } from './cookieText.js'
import {
  createHeldValue,
  followChange,
  noteText,
  reportChange,
  takeWrite,
  type HeldValue,
} from './heldValue.js'

/** The refs behind `useCookieDraft`. The draft's objects are its own, and no edit of them is taken back. */
export function createDraftRefs(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): { draft: Ref<unknown>; error: Readonly<Ref<CookieError | undefined>> } {
  const source = followText(cookie, options, announce)
  const held: HeldValue = createHeldValue(() => save(toRaw(held.value)))
  const attempts = shallowRef()
  let error: CookieError | undefined
  let isSaving = false
  let trigger: () => void

  /** Starts again from the cookie, if that has changed. */
  function catchUp(): void {
    const { definition } = source
    const text = source.text()
    const isSameCookie = held.reading?.cookie.name === definition.name
    if (isSaving || (isSameCookie && held.reading!.text === text)) return
    error = undefined
    followChange(held, definition, text, isSameCookie)
  }

  function announce(): void {
    if (isSaving) return
    catchUp()
    triggerRef(attempts)
    reportChange(held, trigger)
  }

  /** Tries to store the draft's value, or removes the cookie for `undefined`. */
  function save(value?: unknown): void {
    const definition = toDefinition(toValue(cookie), options)
    isSaving = true
    try {
      const attempt = source.write((jar) => trySave(jar, definition, value))
      error = attempt.error
      if (value !== undefined) noteText(held, definition, attempt.cookieText)
      else takeWrite(held, reread(definition, attempt.cookieText), null)
    } finally {
      isSaving = false
      announce()
    }
  }

  function assign(next: unknown): void {
    if (next === undefined || next === null) return save()
    takeWrite(
      held,
      { cookie: source.definition, text: source.text(), value: copy(toRaw(next)) },
      next,
    )
    save(toRaw(held.value))
  }

  function load(): void {
    source.ask()
    catchUp()
  }

  const draft = customRef((track, triggerReaders) => {
    trigger = triggerReaders
    return {
      get() {
        track()
        load()
        return held.value
      },
      set: assign,
    }
  })
  function readError(): CookieError | undefined {
    // This read makes the caller depend on it.
    void attempts.value
    load()
    return error
  }
  return { draft, error: toRef(readError) }
}
