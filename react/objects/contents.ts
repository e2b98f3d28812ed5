// An updater may change the objects that it is given. These find out which, and take that back.
import type { Fields } from '../../core/typed/copy.js'
import { kindOf } from '../../core/objects/equality.js'
import { shallowContents } from '../../core/objects/refill.js'

/** For each object of a value, what it held at one moment. */
export type Contents = Map<object, object>

export function contentsOf(value: unknown): Contents {
  const contents: Contents = new Map()
  const parts = [value as object]
  for (const part of parts) {
    if (contents.has(part) || !kindOf(part)) continue
    const held = shallowContents(part)
    contents.set(part, held)
    parts.push(...(Object.values(held) as object[]))
  }
  return contents
}

function hasSameParts(one: object, other: object, kind: unknown): boolean {
  // A `Map` gives each of its entries as a new list.
  const partsOf = (contents: object): unknown[] =>
    Object.entries(contents).flat(kind === Map ? 2 : 1)
  const [parts, others] = [partsOf(one), partsOf(other)]
  return parts.length === others.length && parts.every((part, at) => Object.is(part, others[at]))
}

function objectWith(contents: object, kind: unknown): object {
  if (kind === Date) return new Date((contents as number[])[0]!)
  if (kind === Set) return new Set(contents as unknown[])
  return kind === Map ? new Map(contents as [unknown, unknown][]) : contents
}

/** `value`, with a new object for each that no longer has its `contents`, and for each around that. */
export function renewChanged(value: unknown, contents: Contents): unknown {
  const results = new Map<unknown, unknown>()
  function renew(part: unknown): unknown {
    if (results.has(part)) return results.get(part)
    const kind = kindOf(part)
    if (!kind) return part
    results.set(part, part)
    const now = shallowContents(part as object)
    const before = contents.get(part as object) ?? now
    const renewed = shallowContents(now) as Fields
    for (const key of Object.keys(renewed)) renewed[key] = renew(renewed[key])
    const isSame = hasSameParts(renewed, now, kind) && hasSameParts(now, before, kind)
    if (!isSame) results.set(part, objectWith(renewed, kind))
    return results.get(part)
  }
  return renew(value)
}
