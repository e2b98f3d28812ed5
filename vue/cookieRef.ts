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
import { attempt } from '../core/attempt.js'
import type { InitialOption } from '../core/binding/initial.js'
import { setOrRemove } from '../core/binding/provided.js'
import { reread } from '../core/binding/reading.js'
import { warnOfUnsteadyDefault } from '../core/binding/warnings.js'
import { DEV } from '../core/dev.js'
import type { Cookie, CookieDefinition } from '../core/typed/definition.js'
import { toText } from '../core/typed/value.js'
import { followText } from './cookieText.js'
import { createHeldValue, followChange, reportChange, takeWrite } from './heldValue.js'
import { warnOfLateEdits } from './warnings.js'

/** What Vue tells an error handler of an error in a watcher. */
const IN_WATCHER = 3 as ErrorCodes

/** The ref behind `useCookie`. As a plain ref does, it wakes its readers only for another value. */
export function createCookieRef(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): Ref<unknown> {
  const source = followText(cookie, options, announce)
  const owner = getCurrentInstance()
  const held = createHeldValue(saveEdit)
  /** The ref's own write, while it is under way. Listeners may read the ref before it has ended. */
  let write: { value: unknown } | undefined
  let trigger: () => void

  function load(isForced?: boolean): unknown {
    const { definition } = source
    const text = source.text()
    const isSameCookie = held.reading?.cookie === definition
    if (isSameCookie && held.reading!.text === text && !isForced) return held.value

    if (write) {
      takeWrite(held, reread(definition, text), write.value)
      write &&= { value: held.value }
    } else {
      followChange(held, definition, text, isSameCookie)
      if (DEV) warnOfLateEdits(held.edits?.dropped() ?? [], definition.name)
    }
    if (DEV && text === undefined) warnOfUnsteadyDefault(toValue(cookie), options)
    return held.value
  }

  function announce(): void {
    load()
    reportChange(held, trigger)
  }

  function save(next?: unknown, undo?: () => void): void {
    const before = held.reading
    let isStored = false
    write = { value: next }
    try {
      isStored = source.write((jar) =>
        setOrRemove(jar, source.definition, toRaw(next) ?? undefined),
      )
    } finally {
      if (isStored) {
        // The same text may stand for other objects.
        load(held.reading === before)
      } else if (undo) {
        undo()
        load(true)
      }
      write = undefined
      // This puts the stored value back in a `v-model`, where a write has failed or a schema has changed it.
      const isChanged = next !== undefined && typeof next !== 'object' && next !== held.value
      if (!isStored || isChanged) held.hasUnreportedChange = true
      announce()
    }
  }

  function assign(next: unknown): void {
    const { definition } = source
    // `v-model` gives '' for a number field that is empty, or holds only a sign.
    const isBlankNumber =
      next === '' &&
      attempt(() => toText(definition, next)) === undefined &&
      typeof (load() ?? 0) === 'number'
    if (!isBlankNumber) save(next)
    // A removal would bring the default back into the field, under the user's fingers.
    else if (definition.default === undefined) save()
  }

  function saveEdit(undo: () => void): void {
    callWithErrorHandling(save, owner, IN_WATCHER, [held.value, undo])
  }

  return customRef((track, triggerReaders) => {
    trigger = triggerReaders
    return {
      get() {
        track()
        source.ask()
        return load()
      },
      set: assign,
    }
  })
}
