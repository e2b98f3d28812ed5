import { toRaw } from 'vue'
import { isPlainObject, type Fields } from '../../core/typed/copy.js'
import { codecConstants, createIsEqual, itemsOf, type IsSame } from '../../core/objects/equality.js'
import { matchItems } from '../../core/objects/matchItems.js'
import { hasItems, refill } from '../../core/objects/refill.js'
import type { EditWatcher } from './edits.js'

/** For each object that a ref has copied, the app's own, which a plain ref would hold in its place. */
export const copiedFrom: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap()

const appObjectOf = (part: unknown): unknown => copiedFrom.get(part as object) ?? part

const haveSamePrototype = (one: unknown, other: unknown): one is object =>
  typeof one === 'object' &&
  !!one &&
  !!other &&
  Object.getPrototypeOf(one) === Object.getPrototypeOf(other)

/** What a ref holds before its write. */
export interface BeforeWrite {
  value: unknown
  edits: EditWatcher
  /** For an object that Vue gives no proxy: a `Date`, or a frozen one. */
  canKeep: IsSame
  /** Whether the write has left the stored value as it was. */
  isUnchanged: boolean
}

/**
 * What a ref holds after its own write. That is `stored`, which the codec has made anew, with one exception.
 * In `list.value = [...list.value, row]`, the old rows are objects that the ref already holds. The app may
 * hold them too and edit them later, so they stay, and are filled with what is stored.
 */
export function keepWrittenObjects(
  stored: unknown,
  written: unknown,
  before: BeforeWrite,
): unknown {
  const { proxyOf, hasOtherRef } = before.edits
  const isEqual = createIsEqual()
  /** Each stored object that is to be looked into, with the written one in its place. */
  const writtenByStored = new Map<object, object>()
  /** The written objects that the ref already holds, and that stay. */
  const keptObjects = new Set<unknown>()

  /** The written object if the ref already holds it, and else the stored one. Their fields come later. */
  function chooseAndQueue(stored: unknown, given: unknown): unknown {
    // Not the proxy, which inside the raw value would break `structuredClone(toRaw(value))`.
    const written = toRaw(given) as object
    if (stored === written || !haveSamePrototype(stored, written)) return stored
    const hasNoProxy = written instanceof Date || !Object.isExtensible(written)
    if (hasNoProxy && before.canKeep(written, stored)) return written
    // This cookie's schema must not change an object that another cookie holds too.
    const isKept = proxyOf(written) && (!hasOtherRef(written) || isEqual(written, stored))
    if (isKept) keptObjects.add(written)
    else if (codecConstants.has(stored)) return stored
    else copiedFrom.set(stored, appObjectOf(written))
    if (!writtenByStored.has(stored)) writtenByStored.set(stored, written)
    return isKept ? written : stored
  }

  const countEqualFields = (one: unknown, other: unknown): number =>
    Object.entries(Object(other)).filter(([key, field]) => isEqual(Object(one)[key], field)).length

  /** A schema may sort, drop and change items. A changed one is the written one that it is most like. */
  function chooseItems(stored: unknown[], written: unknown[]): unknown[] {
    const rawItems = written.map(toRaw)
    const { matched, unmatched } = matchItems(rawItems, stored, isEqual)
    return stored.map((item, index) => {
      if (matched[index] !== undefined) return chooseAndQueue(item, rawItems[matched[index]])
      if (typeof item !== 'object' || !unmatched.length) return item
      const counts = unmatched.map((from) => countEqualFields(rawItems[from], item))
      const [closest] = unmatched.splice(counts.indexOf(Math.max(...counts)), 1)
      return chooseAndQueue(item, rawItems[closest!])
    })
  }

  /** Whether any part of an old object has gone to another place, or to another cookie. */
  function isInUse(old: object): boolean {
    const parts = new Set([old])
    for (const part of parts) {
      if (keptObjects.has(part) || hasOtherRef(part)) return true
      for (const field of Object.values(part)) if (Object(field) === field) parts.add(toRaw(field))
    }
    return false
  }

  /** An object that is assigned to the same place again is no change, as on a plain ref. */
  function reuseCopies(next: unknown, old: unknown): unknown {
    if (!haveSamePrototype(next, old) || keptObjects.has(next)) return next
    if (appObjectOf(next) === appObjectOf(old)) {
      return (before.isUnchanged || isEqual(old, next)) && !isInUse(old as object) ? old : next
    }
    // `delete` is true only at the first visit, which ends a circle.
    if (!isPlainObject(next) || !writtenByStored.delete(next)) return next
    for (const key in next) Reflect.set(next, key, reuseCopies(next[key], (old as Fields)[key]))
    return next
  }

  // 1. Walk the stored value, and put each object that stays in the place of its copy. The loop also
  // visits the pairs that `chooseAndQueue` adds on the way.
  const value = chooseAndQueue(stored, written)
  for (const [storedObject, writtenObject] of writtenByStored) {
    if (hasItems(storedObject)) {
      refill(storedObject, chooseItems(itemsOf(storedObject), itemsOf(writtenObject)))
    } else {
      for (const [key, field] of Object.entries(storedObject)) {
        // Not an assignment, which throws where a schema has frozen its output.
        Reflect.set(storedObject, key, chooseAndQueue(field, (writtenObject as Fields)[key]))
      }
    }
  }
  // 2. Fill those objects with what is stored. Not sooner, as the items above are matched by what the
  // app has written.
  for (const [storedObject, writtenObject] of writtenByStored)
    if (keptObjects.has(writtenObject)) refill(proxyOf(writtenObject)!, storedObject)
  // 3. Of the other objects, keep the old copy of any that the app has only assigned again.
  return reuseCopies(value, before.value)
}
