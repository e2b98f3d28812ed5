import {
  callWithErrorHandling,
  customRef,
  getCurrentInstance,
  toRaw,
  toValue,
  type ErrorCodes,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import { attempt } from '../../core/attempt.js'
import type { InitialOption } from '../../core/binding/initial.js'
import { setOrRemove } from '../../core/binding/provided.js'
import { reread } from '../../core/objects/reading.js'
import { warnOfUnsteadyDefault } from '../../core/binding/warnings.js'
import { DEV } from '../../core/dev.js'
import { basicJar } from '../../core/jar/basicJar.js'
import type { Cookie, CookieDefinition } from '../../core/typed/definition.js'
import { toText } from '../../core/typed/value.js'
import { followText } from '../lib/cookieText.js'
import type { KeptText } from '../lib/typing.js'
import {
  applyOutsideChange,
  applyOwnWrite,
  catchUpAfterEdit,
  createEditableValue,
  triggerIfChanged,
} from './editableValue.js'
import { findTyping, keepTypedText } from './typing.js'
import { warnOfLateEdits } from './warnings.js'

/** What Vue tells an error handler of an error in a watcher. */
const IN_WATCHER = 3 as ErrorCodes

/** The ref behind `useCookie`. As a plain ref does, it wakes its readers only for another value. */
export function createCookieRef(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): Ref<unknown> {
  const source = followText(basicJar, cookie, options, onChange)
  const owner = getCurrentInstance()
  const state = createEditableValue(saveEdit)
  /** The ref's own write, while it is under way. Listeners may read the ref before it has ended. */
  let currentWrite: { value: unknown } | undefined
  let keptText: KeptText | undefined
  let trigger: () => void

  /** Brings the value up to date with the cookie's text, and returns it. */
  function syncValue(isForced?: boolean): unknown {
    const { definition } = source
    const text = source.text()
    const isSameCookie = state.reading?.cookie === definition
    if (isSameCookie && state.reading!.text === text && !isForced) return state.value

    if (currentWrite) {
      applyOwnWrite(state, reread(definition, text), currentWrite.value)
      // A synchronous watcher may have made a write of its own by now, and ended this one.
      if (currentWrite) currentWrite = { value: state.value }
    } else {
      applyOutsideChange(state, definition, text, isSameCookie)
      if (DEV) warnOfLateEdits(state.edits?.dropped() ?? [], definition.name)
    }
    if (DEV && text === undefined) warnOfUnsteadyDefault(toValue(cookie), options)
    return state.value
  }

  function notifyReaders(): void {
    syncValue()
    triggerIfChanged(state, trigger)
  }

  function onChange(): void {
    if (!currentWrite) keptText?.end()
    notifyReaders()
  }

  function save(next?: unknown, undo?: () => void): void {
    const before = state.reading
    const typing = findTyping(next)
    let isStored = false
    currentWrite = { value: next }
    try {
      isStored = source.write((jar) =>
        setOrRemove(jar, source.definition, toRaw(next) ?? undefined),
      )
    } finally {
      if (isStored) {
        // If no listener has read the write, it is forced in, as the same text may stand for other objects.
        const isUnread = state.reading === before
        syncValue(isUnread)
      } else if (undo) {
        undo()
        syncValue(true)
      }
      currentWrite = undefined
      const stored = toRaw(state.value)
      const isAlteredBySchema = next !== undefined && typeof next !== 'object' && next !== stored
      const render = isAlteredBySchema ? trigger : undefined
      const kept = isStored && typing && before && keepTypedText(typing, before, stored, render)
      if (kept) keptText = kept
      // This puts the stored value back in a `v-model`.
      else if (!isStored || isAlteredBySchema) state.hasUnreportedChange = true
      notifyReaders()
    }
  }

  function assign(next: unknown): void {
    const { definition } = source
    // The app may be emptying a field whose stored value is empty already.
    keptText?.end()
    // `v-model` gives '' for a number field that is empty, or holds only a sign.
    const isBlankNumber =
      next === '' &&
      attempt(() => toText(definition, next)) === undefined &&
      typeof (syncValue() ?? 0) === 'number'
    if (!isBlankNumber) save(next)
    // A removal would bring the default back into the field, under the user's fingers.
    else if (definition.default === undefined) save()
  }

  function saveEdit(undo: () => void): void {
    if (!currentWrite && !catchUpAfterEdit(state, source)) return notifyReaders()
    callWithErrorHandling(save, owner, IN_WATCHER, [state.value, undo])
  }

  return customRef((track, triggerReaders) => {
    trigger = triggerReaders
    return {
      get() {
        track()
        keptText?.guard()
        source.readJar()
        return syncValue()
      },
      set: assign,
    }
  })
}
