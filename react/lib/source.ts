import { noteChange, type RenderCause } from '../../core/binding/renderCause.js'
import type { BasicJar } from '../../core/jar/basicJar.js'
import type { CookieDefinition } from '../../core/typed/definition.js'

/** One cookie in one jar, for one hook. It keeps its identity until the name or the jar changes. */
export interface Source extends RenderCause {
  jar: BasicJar
  /** The latest definition with this name. A setter that outlives the name must not write to the next. */
  define(): CookieDefinition
  subscribe(listener: () => void): () => void
  /** Raise this to render again with the same text, and call `notify`. */
  revision: number
  /** React's listener, once it has subscribed. */
  notify: (() => void) | undefined
}

export function createSource(jar: BasicJar, define: () => CookieDefinition): Source {
  const source: Source = {
    jar,
    define,
    subscribe(listener) {
      source.notify = listener
      return jar.subscribe(define().name, () => {
        noteChange(source)
        listener()
      })
    },
    revision: 0,
    notify: undefined,
    hasChanged: false,
  }
  return source
}
