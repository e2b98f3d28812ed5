import { customRef, type Ref } from 'vue'
import { attempt } from '../../core/attempt.js'
import type { InitialOption } from '../../core/binding/initial.js'
import { setOrRemove } from '../../core/binding/provided.js'
import { warnOfUnsteadyDefault } from '../../core/binding/warnings.js'
import { DEV } from '../../core/dev.js'
import { basicJar } from '../../core/jar/basicJar.js'
import type { CookieDefinition } from '../../core/typed/definition.js'
import { peekValue, toText } from '../../core/typed/value.js'
import { followText } from './cookieText.js'
import { findTypedField, isUnfinished, keepInField, type KeptText } from './typing.js'

/** A ref that acts as `useCookie`'s, for a value that is text. It needs none of the code for objects. */
export function createTextRef(cookie: CookieDefinition, options: InitialOption): Ref<unknown> {
  const source = followText(basicJar, cookie, options, onChange)
  let last: { text: string | undefined; value: unknown } | undefined
  let hasUnreportedChange = false
  let isWriting = false
  let keptText: KeptText | undefined
  let trigger: () => void

  /** Brings the value up to date with the cookie's text, and returns it. */
  function syncValue(isForced?: boolean): unknown {
    const text = source.text()
    if (last && last.text === text && !isForced) return last.value
    const value = peekValue(cookie, text)
    if (DEV && text === undefined) warnOfUnsteadyDefault(cookie)
    if (last && value !== last.value) hasUnreportedChange = true
    last = { text, value }
    return value
  }

  function notifyReaders(): void {
    syncValue()
    if (!hasUnreportedChange) return
    hasUnreportedChange = false
    trigger()
  }

  function onChange(): void {
    if (!isWriting) keptText?.end()
    notifyReaders()
  }

  /** Returns whether a field can stay as it is. */
  function store(next: unknown): boolean {
    const before = last?.value
    const field = findTypedField()
    if (!source.write((jar) => setOrRemove(jar, cookie, next))) return false
    const stored = syncValue(true)
    if (next === undefined || next === stored) return true
    if (field?.value !== next || !isUnfinished(stored === before)) return false
    keptText = keepInField(field!, field!.value, [`${stored}`], trigger)
    return true
  }

  function save(next: unknown): void {
    let isShown = false
    isWriting = true
    try {
      isShown = store(next ?? undefined)
    } finally {
      isWriting = false
      // This puts the stored value back in a `v-model`.
      if (!isShown) hasUnreportedChange = true
      notifyReaders()
    }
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
      set(next) {
        keptText?.end()
        // An empty field is no error while there is no value yet.
        const isBlank =
          next === '' && attempt(() => toText(cookie, next)) === undefined && syncValue() == null
        if (!isBlank) save(next)
        else if (cookie.default === undefined) save(undefined)
      },
    }
  })
}
