import { textIn, type Provided } from '../../core/binding/provided.js'
import { noteChange, type RenderCause } from '../../core/binding/renderCause.js'
import { createReadValue, type ReadValue } from '../../core/binding/selection.js'
import type { ReadingJar } from '../../core/jar/basicJar.js'
import { toDefinition } from '../../core/typed/definition.js'

/** One cookie in one jar, for one `useCookieValue`. */
export interface Reader extends RenderCause {
  readValue: ReadValue
  subscribe(listener: () => void): () => void
  /** Whether a render has found a change that the jar has yet to tell its listeners of. */
  isAheadOfListeners(): boolean
  /** The result that is on the screen, once there is one. */
  shown: { result: unknown } | undefined
}

export function createReader(jar: ReadingJar, name: string, provided: Provided): Reader {
  const cookie = toDefinition(name)
  let heard: string | undefined
  const reader: Reader = {
    readValue: createReadValue(provided),
    subscribe(listener) {
      const stop = jar.subscribe(name, () => {
        heard = textIn(jar, cookie, true)
        noteChange(reader)
        listener()
      })
      heard = textIn(jar, cookie, true)
      return stop
    },
    isAheadOfListeners: () => textIn(jar, cookie, true) !== heard,
    shown: undefined,
    hasChanged: false,
  }
  return reader
}
