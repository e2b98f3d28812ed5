import type { IsSame } from './equality.js'

/** How a list has changed, by index. */
export interface Matches {
  /** For each new item, the index of the old one that it equals, if there is one. */
  matched: (number | undefined)[]
  /** The indexes of the old items that are left without a match, in order. */
  unmatched: number[]
}

/**
 * Finds the objects of a new list in the old one, wherever they have moved. Each old item serves one new
 * item at most. Of two that are equal, the one whose neighbours have stayed is taken.
 * Text and numbers have no identity to keep, so they are not followed when they move.
 *
 * The caller decides what becomes of an item that has changed: `keepItems` in ./keepUnchanged.ts, and after
 * a Vue ref's own write, `chooseItems` in vue/objects/keepWrittenObjects.ts.
 *
 * @param written The app's own version of the new list, where it has one. That says which it meant.
 */
export function matchItems(
  oldItems: readonly unknown[],
  newItems: readonly unknown[],
  isSame: IsSame,
  written: readonly unknown[] = [],
): Matches {
  const matched: Matches['matched'] = newItems.map(() => undefined)
  const isTaken = oldItems.map(() => false)

  /** Whether the new item has its match, after trying this old one. */
  function tryMatch(oldIndex: number, newIndex: number): boolean {
    if (matched[newIndex] !== undefined) return true
    if (isTaken[oldIndex] !== false || newIndex < 0 || newIndex >= newItems.length) return false
    if (!isSame(oldItems[oldIndex], newItems[newIndex])) return false
    matched[newIndex] = oldIndex
    isTaken[oldIndex] = true
    return true
  }

  // 1. The items that the app has put there itself.
  written.forEach((item, index) => tryMatch(oldItems.indexOf(item), index))

  // 2. The unchanged start and end of the list, and then the items that have kept their index.
  let start = 0
  while (tryMatch(start, start)) start++
  let end = newItems.length
  const shift = oldItems.length - newItems.length
  while (end > start && tryMatch(end - 1 + shift, end - 1)) end--
  if (shift === 0) for (let index = start; index < end; index++) tryMatch(index, index)

  // 3. The objects that have moved.
  const unmatched: number[] = []
  isTaken.forEach((_, oldIndex) => {
    for (let index = start; index < end && !isTaken[oldIndex]; index++) {
      if (typeof newItems[index] === 'object') tryMatch(oldIndex, index)
    }
    if (!isTaken[oldIndex]) unmatched.push(oldIndex)
  })
  return { matched, unmatched }
}
