import { toRaw } from 'vue'
import { isPlainObject, type Fields } from '../core/typed/copy.js'
import { codecConstants, createIsEqual, itemsOf, type IsSame } from '../core/typed/equality.js'
import { matchItems } from '../core/typed/matchItems.js'
import { refill } from '../core/typed/refill.js'
import type { EditWatcher } from './edits.js'

/** For each object that a ref has copied, the app's own, which a plain ref would hold in its place. */
export const sources: WeakMap<object, unknown> = /* @__PURE__ */ new WeakMap()

const sourceOf = (part: unknown): unknown => sources.get(part as object) ?? part

const isAlike = (one: unknown, other: unknown): one is object =>
  typeof one === 'object' &&
  !!one &&
  !!other &&
  Object.getPrototypeOf(one) === Object.getPrototypeOf(other)

/** What a ref holds before its write. */
export interface Present {
  value: unknown
  edits: EditWatcher
  /** For an object that Vue gives no proxy: a `Date`, or a frozen one. */
  canKeep: IsSame
  /** Whether the write has left the stored value as it was. */
  isUnchanged: boolean
}

/**
 * What a ref holds after its own write. That is `stored`, which a codec has made anew. But where `written`
 * has an object of the present value, the app may hold it, so it stays and is filled with what is stored.
 */
export function withLiveParts(stored: unknown, written: unknown, present: Present): unknown {
  const { proxyOf, isShared } = present.edits
  const isEqual = createIsEqual()
  /** Each stored object that is to be looked into, with the written one in its place. */
  const pairs = new Map<object, object>()
  const live = new Set<unknown>()

  function choose(stored: unknown, given: unknown): unknown {
    // Not the proxy, which inside the raw value would break `structuredClone(toRaw(value))`.
    const written = toRaw(given) as object
    if (stored === written || !isAlike(stored, written)) return stored
    const hasNoProxy = written instanceof Date || !Object.isExtensible(written)
    if (hasNoProxy && present.canKeep(written, stored)) return written
    // This cookie's schema must not change an object that another cookie holds too.
    const isLive = proxyOf(written) && (!isShared(written) || isEqual(written, stored))
    if (isLive) live.add(written)
    else if (codecConstants.has(stored)) return stored
    else sources.set(stored, sourceOf(written))
    if (!pairs.has(stored)) pairs.set(stored, written)
    return isLive ? written : stored
  }

  const countEqualFields = (one: unknown, other: unknown): number =>
    Object.entries(Object(other)).filter(([key, field]) => isEqual(Object(one)[key], field)).length

  /** A schema may sort, drop and change items. A changed one is the written one that it is most like. */
  function chooseItems(stored: unknown[], written: unknown[]): unknown[] {
    const raws = written.map(toRaw)
    const { matched, unmatched } = matchItems(raws, stored, isEqual)
    return stored.map((item, index) => {
      if (matched[index] !== undefined) return choose(item, raws[matched[index]])
      if (typeof item !== 'object' || !unmatched.length) return item
      const counts = unmatched.map((from) => countEqualFields(raws[from], item))
      const [closest] = unmatched.splice(counts.indexOf(Math.max(...counts)), 1)
      return choose(item, raws[closest!])
    })
  }

  /** Whether any part of an old object has gone to another place, or to another cookie. */
  function isInUse(old: object): boolean {
    const parts = new Set([old])
    for (const part of parts) {
      if (live.has(part) || isShared(part)) return true
      for (const field of Object.values(part)) if (Object(field) === field) parts.add(toRaw(field))
    }
    return false
  }

  /** An object that is assigned to the same place again is no change, as on a plain ref. */
  function keepCopies(next: unknown, old: unknown): unknown {
    if (!isAlike(next, old) || live.has(next)) return next
    if (sourceOf(next) === sourceOf(old)) {
      return (present.isUnchanged || isEqual(old, next)) && !isInUse(old as object) ? old : next
    }
    // Deleting it ends a circle.
    if (!isPlainObject(next) || !pairs.delete(next)) return next
    for (const key in next) Reflect.set(next, key, keepCopies(next[key], (old as Fields)[key]))
    return next
  }

  const value = choose(stored, written)
  for (const [whole, own] of pairs) {
    if (Array.isArray(whole) || whole instanceof Set || whole instanceof Map) {
      refill(whole, chooseItems(itemsOf(whole), itemsOf(own)))
    } else {
      for (const [key, field] of Object.entries(whole)) {
        // Not an assignment, which throws where a schema has frozen its output.
        Reflect.set(whole, key, choose(field, (own as Fields)[key]))
      }
    }
  }
  // Only now, as the items above are matched by what the app has written.
  for (const [whole, own] of pairs) if (live.has(own)) refill(proxyOf(own)!, whole)
  return keepCopies(value, present.value)
}
