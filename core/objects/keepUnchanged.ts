import { attempt } from '../attempt.js'
import { copy, type Fields } from '../typed/copy.js'
import { createIsEqual, fieldOf, kindOf, type IsSame } from './equality.js'
import { matchItems, type MatchOptions } from './matchItems.js'

export interface KeepOptions {
  /** Whether an old object can stand for a new one. By default it can if they are equal. */
  canKeep?: IsSame | undefined
  /** Needed where `canKeep` takes two objects that are not equal. */
  keyOf?: MatchOptions['keyOf']
  /**
   * Finds, for a changed item of a list, the old one whose equal parts it keeps. By default, that
   * is the first old item that is still without a match.
   */
  findSameItem?: ((old: unknown[], next: unknown[]) => (item: unknown) => unknown) | undefined
  /** Copies what is taken from `next`, which must then be plain data. For a value that others read too. */
  mustCopy?: boolean
  /** What the app has just written, if `next` is that. It tells two equal items of a list apart. */
  written?: unknown
}

type Replacements = [key: string | number, part: unknown][]

/** A copy of plain data, with these parts. */
function copyPlainWith(value: object, replacements: Replacements): object {
  const result = (Array.isArray(value) ? [...value] : { ...value }) as Fields
  for (const [key, part] of replacements) result[key] = part
  return result
}

/** `value`, or a copy if it is to have other parts. A getter stays one, and a frozen object frozen. */
function copyAnyWith(value: object, replacements: Replacements): object {
  if (!replacements.length) return value
  const fields = Object.getOwnPropertyDescriptors(value)
  for (const [key, part] of replacements) if (fields[key]!.value) fields[key]!.value = part
  const empty = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  const result = Object.defineProperties(empty, fields)
  // Vue cannot watch read-only fields, and skips only an object that takes no new ones.
  return Object.isExtensible(value) ? result : Object.preventExtensions(result)
}

/**
 * `next`, but with each part that has not changed taken from `old`. A field is matched by its name, and
 * a list's item by its content. It alters neither argument.
 */
export function keepUnchanged(old: unknown, next: unknown, options: KeepOptions = {}): unknown {
  const { canKeep = createIsEqual({ inOrder: true }), keyOf, findSameItem, mustCopy } = options
  /** The result for each object of `next`, or `undefined` while that is being made. */
  const results = new Map<unknown, unknown>()

  function keepItems(old: unknown[], next: unknown[], written: unknown): Replacements {
    const writtenItems = Array.isArray(written) ? written : undefined
    const { matched, unmatched } = matchItems(old, next, canKeep, { written: writtenItems, keyOf })
    const replacements: Replacements = []
    // With no old item left, there is nothing to find.
    const sameItemAs = unmatched.length ? findSameItem?.(old, next) : undefined
    for (let index = 0; index < next.length; index++) {
      const oldIndex = matched[index]
      let part: unknown
      if (oldIndex !== undefined) {
        part = old[oldIndex]
      } else {
        const former = sameItemAs ? sameItemAs(next[index]) : old[unmatched.shift()!]
        part = visit(former, next[index], writtenItems?.[index])
      }
      if (!Object.is(part, next[index])) replacements.push([index, part])
    }
    return replacements
  }

  function keepFields(old: unknown, next: Fields, written: unknown): Replacements {
    const replacements: Replacements = []
    for (const key of Object.keys(next)) {
      const field = next[key]
      if (typeof field !== 'object') continue
      const part = visit(fieldOf(old, key), field, fieldOf(written, key))
      if (part !== field) replacements.push([key, part])
    }
    return replacements
  }

  function visit(old: unknown, next: unknown, written: unknown): unknown {
    const kind = old !== next && kindOf(next)
    if (!kind) return next
    if (results.has(next)) {
      if (!results.get(next)) throw new RangeError('A circle')
      return results.get(next)
    }
    results.set(next, undefined)

    const oldOfSameKind = kindOf(old) === kind ? old : undefined
    let result: unknown
    if (oldOfSameKind && canKeep(oldOfSameKind, next)) {
      result = oldOfSameKind
    } else if (kind === Array || kind === Object) {
      const replacements =
        kind === Array
          ? keepItems((oldOfSameKind ?? []) as unknown[], next as unknown[], written)
          : keepFields(oldOfSameKind, next as Fields, written)
      result = (mustCopy ? copyPlainWith : copyAnyWith)(next as object, replacements)
    } else {
      result = mustCopy ? copy(next) : next
    }
    results.set(next, result)
    return result
  }

  // A value that refers to itself is taken as it is, as a copy of one part would break the circle.
  return attempt(() => visit(old, next, options.written)) ?? (mustCopy ? copy(next) : next)
}
