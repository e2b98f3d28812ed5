import { outlineOf, type IsSame } from './equality.js'

/** How a list has changed, by index. */
export interface Matches {
  /** For each new item, the index of the old one that it equals, if there is one. */
  matched: (number | undefined)[]
  /** The indexes of the old items that are left without a match, in order. */
  unmatched: number[]
}

export interface MatchOptions {
  /** The app's own version of the new list, where it has one. That says which of two equal items it meant. */
  written?: readonly unknown[] | undefined
  /** Gives one key for any two items that `isSame`. Only items with the same key are compared. */
  keyOf?: ((item: unknown) => unknown) | undefined
}

/** Up to this many items are compared sooner than their keys are worked out. */
const FEW = 4

/**
 * Finds the objects of a new list in the old one, wherever they have moved. Each old item serves one new
 * item at most. Of two that are equal, the one whose neighbours have stayed is taken.
 * Text and numbers have no identity to keep, so they are not followed when they move.
 *
 * The caller decides what becomes of an item that has changed: `keepItems` in ./keepUnchanged.ts, and after
 * a Vue ref's own write, `chooseItems` in vue/objects/keepWrittenObjects.ts.
 */
export function matchItems(
  oldItems: readonly unknown[],
  newItems: readonly unknown[],
  isSame: IsSame,
  { written = [], keyOf = outlineOf }: MatchOptions = {},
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
  const groupOf = (item: unknown): unknown => end - start > FEW && keyOf(item)
  const groups = new Map<unknown, Set<number>>()
  for (let index = start; index < end; index++) {
    if (matched[index] !== undefined || typeof newItems[index] !== 'object') continue
    const group = groupOf(newItems[index])
    groups.set(group, (groups.get(group) ?? new Set<number>()).add(index))
  }
  const unmatched: number[] = []
  isTaken.forEach((wasTaken, oldIndex) => {
    if (wasTaken) return
    const candidates = groups.get(groupOf(oldItems[oldIndex]))
    for (const index of candidates ?? []) {
      if (tryMatch(oldIndex, index)) return candidates!.delete(index)
    }
    unmatched.push(oldIndex)
  })
  return { matched, unmatched }
}
