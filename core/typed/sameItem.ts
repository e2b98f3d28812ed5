import { isPlainObject } from './copy.js'

/** What tells an item from the others in its list: its `id`, or else its first text or number. */
function keyOf(item: unknown): string | undefined {
  if (!isPlainObject(item)) return undefined
  const field = ['id', ...Object.keys(item)].find((name) =>
    ['string', 'number'].includes(typeof item[name]),
  )
  return field && JSON.stringify([field, item[field]])
}

/** A list's items by their key. A key that two items have gives neither. */
function itemsByKey(items: unknown[]): Map<string | undefined, unknown> {
  const byKey = new Map<string | undefined, unknown>([[undefined, undefined]])
  for (const item of items) {
    const key = keyOf(item)
    byKey.set(key, byKey.has(key) ? undefined : item)
  }
  return byKey
}

/**
 * For each item of the new list, the old one that it is a version of. In Vue and Pinia, editing an object
 * writes the cookie, so a part that the app still holds must not turn up in any other item.
 */
export function sameItemsByKey(oldItems: unknown[], newItems: unknown[]): unknown[] {
  const [oldByKey, newByKey] = [itemsByKey(oldItems), itemsByKey(newItems)]
  return newItems.map(keyOf).map((key) => newByKey.get(key) && oldByKey.get(key))
}
