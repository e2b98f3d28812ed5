import { setOrRemove, textIn } from '../../core/binding/provided.js'
import { keepStoredEdits } from '../../core/objects/policies.js'
import { forgetFingerprint, reread, type Reading } from '../../core/objects/reading.js'
import { sharedParseOf } from '../../core/objects/sharedParse.js'
import type { BasicJar } from '../../core/jar/basicJar.js'
import type { CookieAttributes } from '../../core/text/attributes.js'
import { toDefinition, type CookieDefinition } from '../../core/typed/definition.js'
import { refill } from '../../core/objects/refill.js'
import { fingerprintOf } from '../../core/typed/value.js'
import { createSource, type Source } from '../lib/source.js'
import { contentsOf } from './contents.js'

/** The source of a hook that hands out objects of its own, which an updater may change in place. */
export interface EditableSource extends Source {
  /** Takes a value or an updater, and removes the cookie for `undefined`. */
  set(next: unknown, attributes?: CookieAttributes): boolean
  remove(attributes?: CookieAttributes): boolean
  /** What the hook has last rendered. */
  last: Reading | undefined
  /** The value of the last write, until it has been rendered. */
  written: unknown
}

/** The value for a text, with the unchanged parts of the last one. */
export function readForRender(
  source: EditableSource,
  cookie: CookieDefinition,
  text: string | undefined,
): unknown {
  source.last = reread(cookie, text, source.last, { written: source.written })
  source.written = undefined
  return source.last.value
}

/** The same, but also with the objects that an earlier updater has changed in place. */
export function readForUpdater(
  { last, written }: EditableSource,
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

function write(source: EditableSource, cookie: CookieDefinition, value: unknown): boolean {
  source.written = value
  return setOrRemove(source.jar, cookie, value)
}

/** An updater gets the objects that the hook shows, as with `useState`, and may change them. */
function update(
  source: EditableSource,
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

export function createEditableSource(
  jar: BasicJar,
  define: () => CookieDefinition,
): EditableSource {
  function set(next: unknown, attributes?: CookieAttributes): boolean {
    const cookie = toDefinition(define(), attributes)
    if (typeof next !== 'function') return write(source, cookie, next)
    return update(source, cookie, next as () => unknown)
  }

  const source: EditableSource = Object.assign(createSource(jar, define), {
    set,
    remove: (attributes?: CookieAttributes) => set(undefined, attributes),
    last: undefined,
    written: undefined,
  })
  return source
}
