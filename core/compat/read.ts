import { attempt } from '../error.js'
import { decodeName } from '../text/encoding.js'
import type { Pair } from './verbatim.js'

/** How one library reads. A cookie for which either function throws is left out. */
export interface Reading<T> {
  name?: ((storedName: string) => string) | undefined
  value(stored: string, name: string): T
}

/** Unlike the core, the originals cut both ends after an opening quote, and throw on bad UTF-8. */
export function decodeStrictly(stored: string): string {
  const text = stored[0] === '"' ? stored.slice(1, -1) : stored
  return text.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)
}

/** Throws on a malformed name, as the originals do, but keeps the core's guard on prefixes. */
function decodeNameStrictly(stored: string): string {
  decodeURIComponent(stored)
  return decodeName(stored)
}

/** Decodes each cookie in turn, and only as far as the caller goes. */
export function* readEach<T>(pairs: Pair[], reading: Reading<T>): Generator<[string, T]> {
  const { name: readName = decodeNameStrictly, value: readValue } = reading
  for (const [storedName, stored = ''] of pairs) {
    const entry = attempt((): [string, T] => {
      const name = readName(storedName)
      return [name, readValue(stored, name)]
    })
    if (entry) yield entry
  }
}

/** The first value with this name. */
export function firstNamed<T>(entries: Iterable<[string, T]>, wanted: string): T | undefined {
  for (const [name, value] of entries) if (name === wanted) return value
  return undefined
}

/** An ordinary object, as the originals return. `__proto__` is left out of it. */
export function collect<T>(
  entries: Iterable<[string, T]>,
  keep: 'first' | 'last',
): Record<string, T> {
  const record: Record<string, T> = {}
  for (const [name, value] of entries) {
    if (name !== '__proto__' && (keep === 'last' || !Object.hasOwn(record, name)))
      record[name] = value
  }
  return record
}
