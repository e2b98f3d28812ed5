import { attempt } from '../attempt.js'
import { hasFields } from '../typed/copy.js'

function spellOut(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Set || value instanceof Map) return [...value]
  const isInstance =
    value && typeof value === 'object' && !Array.isArray(value) && !hasFields(value)
  if (isInstance && !Object.keys(value).length) throw new TypeError('Its data is hidden.')
  return value
}

/** Equal for two states that any serializer would save alike, or `undefined` where that is unknown. */
export const spell = (state: unknown): string | undefined =>
  attempt(() => JSON.stringify(state, spellOut))
