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
import { trySave } from '../../core/binding/draft.js'
import type { InitialOption } from '../../core/binding/initial.js'
import { reread } from '../../core/objects/reading.js'
import type { CookieError } from '../../core/error.js'
import { basicJar } from '../../core/jar/basicJar.js'
import { copy } from '../../core/typed/copy.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../../core/typed/definition.js'
import { followText } from '../lib/cookieText.js'
import {
  applyOutsideChange,
  applyOwnWrite,
  catchUpAfterEdit,
  createEditableValue,
  markSaved,
  triggerIfChanged,
} from './editableValue.js'

/** The refs behind `useCookieDraft`. The draft's objects are its own, and no edit of them is taken back. */
export function createDraftRefs(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): { draft: Ref<unknown>; error: Readonly<Ref<CookieError | undefined>> } {
  const source = followText(basicJar, cookie, options, notifyReaders)
  const state = createEditableValue(saveEdit)
  const errorTrigger = shallowRef()
  let error: CookieError | undefined
  let isSaving = false
  let trigger: () => void

  function resetIfCookieChanged(): void {
    const { definition } = source
    const text = source.text()
    const isSameCookie = state.reading?.cookie.name === definition.name
    if (isSaving || (isSameCookie && state.reading!.text === text)) return
    error = undefined
    applyOutsideChange(state, definition, text, isSameCookie)
  }

  function notifyReaders(): void {
    if (isSaving) return
    resetIfCookieChanged()
    triggerRef(errorTrigger)
    triggerIfChanged(state, trigger)
  }

  /** Tries to store the draft's value, or removes the cookie for `undefined`. */
  function save(value?: unknown): void {
    // Once the scope has ended, the draft no longer follows a change of name.
    const definition = source.hasEnded()
      ? source.definition
      : toDefinition(toValue(cookie), options)
    isSaving = true
    try {
      const attempt = source.write((jar) => trySave(jar, definition, value))
      const { cookieText: text } = attempt
      error = attempt.error
      if (attempt.value === undefined) {
        applyOwnWrite(state, reread(definition, text), null)
      } else if (Object.is(attempt.value, value)) {
        markSaved(state, definition, text)
      } else {
        // A listener has answered. The objects that the app holds stay, and take that answer.
        applyOwnWrite(state, { cookie: definition, text, value: copy(attempt.value) }, state.value)
      }
    } finally {
      isSaving = false
      notifyReaders()
    }
  }

  function saveEdit(): void {
    // The objects of a refused draft stand for no part of the cookie.
    if (isSaving || catchUpAfterEdit(state, source, !error)) return save(toRaw(state.value))
    error = undefined
    notifyReaders()
  }

  function assign(next: unknown): void {
    if (next === undefined || next === null) return save()
    applyOwnWrite(
      state,
      { cookie: source.definition, text: source.text(), value: copy(toRaw(next)) },
      next,
    )
    save(toRaw(state.value))
  }

  function refresh(): void {
    source.readJar()
    resetIfCookieChanged()
  }

  const draft = customRef((track, triggerReaders) => {
    trigger = triggerReaders
    return {
      get() {
        track()
        refresh()
        return state.value
      },
      set: assign,
    }
  })
  function readError(): CookieError | undefined {
    // This read makes the caller depend on it.
    void errorTrigger.value
    refresh()
    return error
  }
  return { draft, error: toRef(readError) }
}
