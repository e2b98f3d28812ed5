import { setOrRemove, textIn } from '../../core/binding/provided.js'
import { keepStoredEdits } from '../../core/objects/policies.js'
import { forgetFingerprint, reread, type Reading } from '../../core/objects/reading.js'
import { noteChange, type RenderCause } from '../../core/binding/renderCause.js'
import { sharedParseOf } from '../../core/objects/sharedParse.js'
import type { BasicJar } from '../../core/jar/basicJar.js'
import type { CookieAttributes } from '../../core/text/attributes.js'
import { toDefinition, type CookieDefinition } from '../../core/typed/definition.js'
import { refill } from '../../core/objects/refill.js'
import { fingerprintOf } from '../../core/typed/value.js'
import { contentsOf } from './contents.js'

/** One cookie in one jar, for one hook. It keeps its identity until the name or the jar changes. */
export interface Source extends RenderCause {
  jar: BasicJar
  /** The latest definition with this name. A setter that outlives the name must not write to the next. */
  define(): CookieDefinition
  subscribe(listener: () => void): () => void
  /** Takes a value or an updater, and removes the cookie for `undefined`. */
  set(next: unknown, attributes?: CookieAttributes): boolean
  remove(attributes?: CookieAttributes): boolean
  /** What the hook has last rendered. */
  last: Reading | undefined
  /** Goes up when an updater has changed that value in place. */
  revision: number
  /** React's listener, once it has subscribed. */
  notify: (() => void) | undefined
  /** The value of the last write, until it has been rendered. */
  written: unknown
}

/** The value for a text, with the unchanged parts of the last one. */
export function readForRender(
  source: Source,
  cookie: CookieDefinition,
  text: string | undefined,
): unknown {
  source.last = reread(cookie, text, source.last, { written: source.written })
  source.written = undefined
  return source.last.value
}

/** The same, but also with the objects that an earlier updater has changed in place. */
export function readForUpdater(
  { last, written }: Source,
  cookie: CookieDefinition,
  text: string | undefined,
): unknown {
  function read(inOrder: boolean): Reading {
    return reread(cookie, text, last, {
      written,
      canKeep: keepStoredEdits(last?.originals, inOrder),
    })
  }
  const { value, fingerprint } = read(false)
  const own = fingerprintOf(cookie, value)
  if (fingerprint === undefined || own === fingerprint) return value
  // The order of keys counts only if the codec keeps it, as a schema may have another than the app.
  const stored = sharedParseOf(cookie, own as string)
  return stored.fingerprint === fingerprint ? value : read(true).value
}

function write(source: Source, cookie: CookieDefinition, value: unknown): boolean {
  source.written = value
  return setOrRemove(source.jar, cookie, value)
}

/** An updater gets the objects that the hook shows, as with `useState`, and may change them. */
function update(
  source: Source,
  cookie: CookieDefinition,
  change: (shown: unknown) => unknown,
): boolean {
  const text = textIn(source.jar, cookie)
  const shown = readForUpdater(source, cookie, text)
  if (typeof shown !== 'object') return write(source, cookie, change(shown))
  const fingerprint = fingerprintOf(cookie, shown)
  const contents = contentsOf(shown)
  try {
    return write(source, cookie, change(shown))
  } finally {
    // What was not stored must not show. New objects would wake an effect that tries again.
    const isStored = textIn(source.jar, cookie, true) !== text
    if (!isStored) contents.forEach((parts, whole) => refill(whole, parts))
    if (source.last && fingerprintOf(cookie, shown) !== fingerprint) {
      forgetFingerprint(source.last)
      source.revision++
      source.notify?.()
    }
  }
}

export function createSource(jar: BasicJar, define: () => CookieDefinition): Source {
  function set(next: unknown, attributes?: CookieAttributes): boolean {
    const cookie = toDefinition(define(), attributes)
    if (typeof next !== 'function') return write(source, cookie, next)
    return update(source, cookie, next as () => unknown)
  }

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
    set,
    remove: (attributes) => set(undefined, attributes),
    last: undefined,
    revision: 0,
    notify: undefined,
    written: undefined,
    hasChanged: false,
  }
  return source
}
