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

/** What the passes over one write share. */
interface Walk extends BeforeWrite {
  isEqual: IsSame
  /** Each stored object that is to be looked into, with the written one in its place. */
  writtenByStored: Map<object, object>
  /** The written objects that the ref already holds, and that stay. */
  keptObjects: Set<unknown>
}

/** The written object if the ref already holds it, and else the stored one. Their fields come later. */
function chooseAndQueue(walk: Walk, stored: unknown, given: unknown): unknown {
  const { edits, isEqual, writtenByStored } = walk
  // Not the proxy, which inside the raw value would break `structuredClone(toRaw(value))`.
  const written = toRaw(given) as object
  if (stored === written || !haveSamePrototype(stored, written)) return stored
  const hasNoProxy = written instanceof Date || !Object.isExtensible(written)
  if (hasNoProxy && walk.canKeep(written, stored)) return written
  // This cookie's schema must not change an object that another cookie holds too.
  const isKept = edits.proxyOf(written) && (!edits.hasOtherRef(written) || isEqual(written, stored))
  if (isKept) walk.keptObjects.add(written)
  else if (codecConstants.has(stored)) return stored
  else copiedFrom.set(stored, appObjectOf(written))
  if (!writtenByStored.has(stored)) writtenByStored.set(stored, written)
  return isKept ? written : stored
}

const countEqualFields = ({ isEqual }: Walk, one: unknown, other: unknown): number =>
  Object.entries(Object(other)).filter(([key, field]) => isEqual(Object(one)[key], field)).length

/** A schema may sort, drop and change items. A changed one is the written one that it is most like. */
function chooseItems(walk: Walk, stored: unknown[], written: unknown[]): unknown[] {
  const rawItems = written.map(toRaw)
  const { matched, unmatched } = matchItems(rawItems, stored, walk.isEqual)
  return stored.map((item, index) => {
    if (matched[index] !== undefined) return chooseAndQueue(walk, item, rawItems[matched[index]])
    if (typeof item !== 'object' || !unmatched.length) return item
    const counts = unmatched.map((from) => countEqualFields(walk, rawItems[from], item))
    const [closest] = unmatched.splice(counts.indexOf(Math.max(...counts)), 1)
    return chooseAndQueue(walk, item, rawItems[closest!])
  })
}

/** The stored value, with each object that stays in the place of its copy. */
function placeKeptObjects(walk: Walk, stored: unknown, written: unknown): unknown {
  const value = chooseAndQueue(walk, stored, written)
  // The loop also visits the pairs that `chooseAndQueue` adds on the way.
  for (const [storedObject, writtenObject] of walk.writtenByStored) {
    if (hasItems(storedObject)) {
      refill(storedObject, chooseItems(walk, itemsOf(storedObject), itemsOf(writtenObject)))
    } else {
      for (const [key, field] of Object.entries(storedObject)) {
        // Not an assignment, which throws where a schema has frozen its output.
        Reflect.set(storedObject, key, chooseAndQueue(walk, field, (writtenObject as Fields)[key]))
      }
    }
  }
  return value
}

/** Fills the objects that stay with what is stored. */
function fillKeptObjects({ edits, keptObjects, writtenByStored }: Walk): void {
  for (const [storedObject, writtenObject] of writtenByStored) {
    if (keptObjects.has(writtenObject)) refill(edits.proxyOf(writtenObject)!, storedObject)
  }
}

/** Whether any part of an old object has gone to another place, or to another cookie. */
function isInUse({ edits, keptObjects }: Walk, old: object): boolean {
  const parts = new Set([old])
  for (const part of parts) {
    if (keptObjects.has(part) || edits.hasOtherRef(part)) return true
    for (const field of Object.values(part)) if (Object(field) === field) parts.add(toRaw(field))
  }
  return false
}

/** An object that is assigned to the same place again is no change, as on a plain ref. So its old copy stays. */
function reuseCopies(walk: Walk, next: unknown, old: unknown): unknown {
  if (!haveSamePrototype(next, old) || walk.keptObjects.has(next)) return next
  if (appObjectOf(next) === appObjectOf(old)) {
    const isSame = walk.isUnchanged || walk.isEqual(old, next)
    return isSame && !isInUse(walk, old as object) ? old : next
  }
  // `delete` is true only at the first visit, which ends a circle.
  if (!isPlainObject(next) || !walk.writtenByStored.delete(next)) return next
  for (const key in next) Reflect.set(next, key, reuseCopies(walk, next[key], (old as Fields)[key]))
  return next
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
  const walk: Walk = {
    ...before,
    isEqual: createIsEqual(),
    writtenByStored: new Map(),
    keptObjects: new Set(),
  }
  const value = placeKeptObjects(walk, stored, written)
  // Not sooner, as a list's items are matched by what the app has written.
  fillKeptObjects(walk)
  return reuseCopies(walk, value, before.value)
}
