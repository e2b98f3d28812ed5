// An updater may change the objects that it is given. These find out which, and take that back.
import type { Fields } from '../core/typed/copy.js'
import { kindOf } from '../core/typed/equality.js'

/** For each list and plain object of a value, what it held at one moment. */
export type Contents = Map<object, object>

/** A new object with the same parts, if this is a list or a plain object. */
function shallowCopy(value: unknown): Fields | undefined {
  const kind = kindOf(value)
  if (kind === Array) return [...(value as unknown[])] as object as Fields
  return kind === Object ? { ...(value as Fields) } : undefined
}

export function contentsOf(value: unknown): Contents {
  const contents: Contents = new Map()
  const parts = [value as object]
  for (const part of parts) {
    const held = !contents.has(part) && shallowCopy(part)
    if (!held) continue
    contents.set(part, held)
    parts.push(...(Object.values(held) as object[]))
  }
  return contents
}

const hasSameParts = (one: object, other: object): boolean => {
  const entries = Object.entries(one).flat()
  const others = Object.entries(other).flat()
  return (
    entries.length === others.length && entries.every((part, at) => Object.is(part, others[at]))
  )
}

/** `value`, with a new object for each that no longer has its `contents`, and for each around that. */
export function renewChanged(value: unknown, contents: Contents): unknown {
  const results = new Map<unknown, unknown>()
  function renew(part: unknown): unknown {
    if (results.has(part)) return results.get(part)
    const made = shallowCopy(part)
    if (!made) return part
    results.set(part, part)
    const now = { ...made }
    for (const key of Object.keys(made)) made[key] = renew(made[key])
    const isSame = hasSameParts(made, now) && hasSameParts(now, contents.get(part as object) ?? now)
    if (!isSame) results.set(part, made)
    return results.get(part)
  }
  return renew(value)
}
