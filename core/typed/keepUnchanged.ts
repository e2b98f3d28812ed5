import { attempt } from '../attempt.js'
import { hasFields } from './copy.js'

type Parts = Map<string | number, unknown>

/** The kind of an object that is looked into. An instance of another class may hide its data. */
function kindOf(value: unknown): unknown {
  if (Array.isArray(value)) return Array
  if (hasFields(value)) return Object
  return [Date, Set, Map].find((kind) => kind === (value as object | undefined)?.constructor)
}

/** An object's parts, if it is of this kind. A field that is `undefined` is as good as absent. */
function partsOf(value: unknown, kind: unknown): Parts | undefined {
  if (kindOf(value) !== kind) return undefined
  if (kind !== Object)
    return new Map((kind === Date ? [Number(value)] : [...(value as unknown[])]).entries())
  return new Map(Object.entries(value as object).filter(([, part]) => part !== undefined))
}

/** `value`, or a copy if it does not have these parts. A getter stays one, and a `Date`, `Set` or `Map` stays whole. */
function withParts(value: object, parts: Parts): object {
  const fields = Object.getOwnPropertyDescriptors(value)
  const replaced = [...parts].filter(
    ([key, part]) => fields[key]?.value && fields[key].value !== part,
  )
  if (!replaced.length) return value
  for (const [key, part] of replaced) fields[key]!.value = part
  const empty = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  const made = Object.defineProperties(empty, fields)
  // Vue cannot watch read-only fields, and skips only an object that takes no new ones.
  return Object.isExtensible(value) ? made : Object.preventExtensions(made)
}

/**
 * `next`, but with each part that has not changed taken from `held`. It alters none of its arguments.
 *
 * @param before What `held` was when it was read. A part that the app has changed in place differs
 * from one of the two, and so is never kept.
 * @param again `next`, read a second time. An object that is in both is a codec's own constant,
 * which the app may compare by identity, so it stays as it is.
 */
export function keepUnchanged(
  held: unknown,
  next: unknown,
  before: unknown = held,
  again?: unknown,
): unknown {
  /** The result for each object of `next`, or `undefined` while that is being made. */
  const results = new Map<unknown, unknown>()
  let changes = 0

  function visit(held: unknown, next: unknown, before: unknown, again: unknown): unknown {
    const kind = next !== held && next !== again && kindOf(next)
    if (!kind) {
      if (!Object.is(held, next) || !Object.is(before, next)) changes++
      return next
    }
    if (results.has(next)) {
      const result = results.get(next)
      if (!result) throw new RangeError('A circle')
      if (result !== held) changes++
      return result
    }
    results.set(next, undefined)

    const changesSoFar = changes
    const parts = partsOf(next, kind)!
    const [ofHeld, ofBefore, ofAgain] = [held, before, again].map((each) => partsOf(each, kind))
    const hasSameKeys = ofBefore && `${[...ofBefore.keys()]}` === `${[...parts.keys()]}`
    if (!hasSameKeys || ofHeld?.size !== parts.size) changes++
    for (const [key, part] of parts) {
      parts.set(key, visit(ofHeld?.get(key), part, ofBefore?.get(key), ofAgain?.get(key)))
    }

    const result = changes === changesSoFar ? held : withParts(next as object, parts)
    results.set(next, result)
    return result
  }

  // A value that refers to itself is taken as it is, as a copy of one part would break the circle.
  return attempt(() => visit(held, next, before, again)) ?? next
}
