import { isPlainObject, type Fields } from '../typed/copy.js'
import { fieldOf, isEqual, kindOf } from './equality.js'

const isKey = (field: unknown): boolean => typeof field === 'string' || typeof field === 'number'

const ID_FIELDS = ['id', '_id', 'uuid']

/** The field that tells an item from the others in its list: its id, or else its first text or number. */
function keyFieldOf(item: unknown): string | undefined {
  if (!isPlainObject(item)) return undefined
  const holdsKey = (name: string): boolean => isKey(item[name])
  return ID_FIELDS.find(holdsKey) ?? Object.keys(item).find(holdsKey)
}

function keyOf(item: unknown): unknown {
  const field = keyFieldOf(item)
  return field && (item as Fields)[field]
}

/** A list's items by their key. A key that two items have gives neither. */
function itemsByKey(items: unknown[]): Map<unknown, unknown> {
  const byKey = new Map<unknown, unknown>()
  for (const item of items) {
    const key = keyOf(item)
    if (key !== undefined) byKey.set(key, byKey.has(key) ? undefined : item)
  }
  return byKey
}

/**
 * Whether a field of one of the two items is now on some other item, as when rows are renumbered. A number
 * says less of an item than a name does, so any field counts against a number, and only text against text.
 */
function hasMovedField(old: Fields, item: Fields, lists: unknown[][]): boolean {
  const countOf = (list: unknown[], field: string, value: unknown): number =>
    list.filter((each) => isEqual(fieldOf(each, field), value, {})).length
  const isOnceInEach = (field: string, value: unknown): boolean =>
    (typeof value === 'string' || typeof keyOf(item) === 'number') &&
    lists.every((list) => countOf(list, field, value) === 1)
  return Object.keys(item).some(
    (field) =>
      !isEqual(old[field], item[field], {}) &&
      (isOnceInEach(field, old[field]) || isOnceInEach(field, item[field])),
  )
}

/**
 * Returns a function from a new item to the old one that it is a version of. In Vue and Pinia, editing an
 * object writes the cookie, so a part that the app still holds must not turn up in any other item.
 */
export function sameItemByKey(
  oldItems: unknown[],
  newItems: unknown[],
): (item: unknown) => unknown {
  const [oldByKey, newByKey] = [itemsByKey(oldItems), itemsByKey(newItems)]
  return (item) => {
    // An item with no parts has nothing to keep, and `hasMovedField` reads both lists.
    if (!Object.values(Object(item)).some(kindOf)) return undefined
    const old = newByKey.get(keyOf(item)) && oldByKey.get(keyOf(item))
    const field = keyFieldOf(item)
    if (!old || keyFieldOf(old) !== field) return undefined
    // Any other field than an id is a guess.
    const isDoubtful =
      !ID_FIELDS.includes(field!) &&
      hasMovedField(old as Fields, item as Fields, [oldItems, newItems])
    return isDoubtful ? undefined : old
  }
}
