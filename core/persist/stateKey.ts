import { attempt } from '../attempt.js'
import { isPlainObject, type Fields } from '../typed/copy.js'

/**
 * A replacer that names each value's type, as JSON alone writes `Infinity` as `null`, and a `Date` as
 * its text.
 */
function withTypeName(this: Fields, key: string, json: unknown): unknown {
  const value = this[key]
  if (value === undefined && !Array.isArray(this)) return undefined
  if (typeof value === 'function') return 'function'
  if (typeof value !== 'object' || !value) return `${typeof value} ${String(value)}`
  if (Array.isArray(value) || isPlainObject(value)) return json
  const kind = value.constructor.name
  if (value instanceof Set || value instanceof Map) return { [kind]: [...value] }
  if (json !== value) return { [kind]: json }
  if (!Object.keys(value).length) throw new TypeError('Its data is hidden.')
  return { [kind]: { ...value } }
}

/**
 * A string that is equal for two states that any serializer would save alike, or `undefined` where that
 * is unknown.
 */
export const stateKey = (state: unknown): string | undefined =>
  attempt(() => JSON.stringify(state, withTypeName))
