// When an old object can stand for a new one. The three policies differ for an object that the app has
// edited in place.
import { createIsEqual, outlineOf, type IsSame } from './equality.js'
import type { KeepOptions } from './keepUnchanged.js'

/** For each object that a hook has handed out, its original: an equal object that the app cannot reach. */
export type Originals = WeakMap<object, unknown>

/**
 * Keeps an object if both its original and its current content equal the new one. So an edited object is
 * replaced, whether that edit was stored or not. Only `originalEquals` goes by the order of keys, as a
 * schema may have another order than the app.
 */
export function keepUnedited(
  originals: Originals | undefined,
  originalEquals = createIsEqual({ inOrder: true }),
  currentEquals = createIsEqual(),
): IsSame {
  return (old, next) =>
    Object.is(old, next) ||
    (originalEquals(originals?.get(old as object), next) && currentEquals(old, next))
}

const isPresent: IsSame = (old) => old !== undefined

/** Also keeps an object whose edit was stored. It then equals the new one, and its original does not. */
export const keepStoredEdits = (originals: Originals | undefined, inOrder: boolean): IsSame =>
  keepUnedited(originals, isPresent, createIsEqual({ inOrder }))

/** Also keeps an object whose edit is yet to be stored. Only its original then equals the new one. */
export const keepUnsavedEdits = (originals: Originals | undefined): KeepOptions => ({
  canKeep: keepUnedited(originals, undefined, isPresent),
  keyOf: (item) => outlineOf(originals?.get(item as object) ?? item),
})
