import { oncePerTick } from '../page/oncePerTick.js'
import { expired } from '../text/attributes.js'
import { toLine } from '../text/formatLine.js'
import { readValue, toStoredName, toStoredValue, type Encoding } from '../text/encodings.js'
import { toDefinition, type CookieDefinition } from '../typed/definition.js'
import { withLifetime } from '../typed/lifetime.js'
import { refuseValue, toText } from '../typed/value.js'
import type { Store } from '../store/store.js'

/** An escaped letter, digit, `-`, `.` or `_`, as in `%73id`. No encoder writes one. */
const NEEDLESS_ESCAPE = /%(2[de]|3\d|[46][1-9a-f]|[57][\da]|5f)/i

/** A shorter value is decoded sooner than it is looked up. */
const LONG = 100

/** A stored value as text. Many components may read one long value, so they share the work. */
export const decode = (stored: string | undefined, encoding?: Encoding): string | undefined =>
  stored && stored.length > LONG
    ? oncePerTick(encoding ?? readValue, stored, () => readValue(stored, encoding))
    : readValue(stored, encoding)

/** A cookie's text, or `undefined`. */
export const readText = (
  store: Store,
  { name, encoding }: CookieDefinition,
  reuse?: boolean,
): string | undefined => decode(store.find(name, reuse)[0]?.[1], encoding)

/**
 * The lines that store `text`, or remove the cookie for `undefined`. A browser takes `a:b` and
 * `a%3Ab` for two cookies, so the first line keeps a spelling that is there, and the rest remove
 * the others.
 */
export function linesFor(store: Store, cookie: CookieDefinition, text?: string): string[] {
  const { name, encoding } = cookie
  const spellings = store.find(name).map(([storedName]) => storedName)
  const removal = (storedName?: string): string =>
    toLine(name, storedName, '', toDefinition(cookie, expired))
  const kept =
    spellings.find((storedName) => text === undefined || !NEEDLESS_ESCAPE.test(storedName)) ??
    toStoredName(name, encoding)
  const lines = [
    text === undefined
      ? removal(kept)
      : toLine(name, kept, toStoredValue(text, encoding) ?? refuseValue(cookie), cookie),
  ]
  for (const other of new Set(spellings)) if (other !== kept) lines.push(removal(other))
  return lines
}

/** Writes a value, or removes for `undefined`, and tells listeners. Returns whether it read back. */
export function writeValue(store: Store, cookie: CookieDefinition, value?: unknown): boolean {
  const text = value === undefined ? value : toText(cookie, value)
  const readsBack = (): boolean => readText(store, cookie) === text
  const lines = linesFor(store, withLifetime(cookie, value), text)
  const taken = store.write(lines, cookie, readsBack) ?? readsBack()
  store.refresh()
  return taken
}
