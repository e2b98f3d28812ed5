import fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { expect, test, vi } from 'vitest'
import { createIsEqual } from './equality.ts'
import { keepUnchanged } from './keepUnchanged.ts'
import { matchItems } from './matchItems.ts'
import { keepUnsavedEdits } from './policies.ts'
import { pairObjects } from './reading.ts'

const listOf = (make) => Array.from({ length: 400 }, (_, id) => make(id))

test.each([
  ['reversed', (id) => ({ id }), (id) => ({ id: 399 - id })],
  [
    'reversed, with nested ids',
    (id) => ({ user: [{ id }] }),
    (id) => ({ user: [{ id: 399 - id }] }),
  ],
  ['reversed dates', (id) => new Date(id), (id) => new Date(399 - id)],
  ['changed in every item', (id) => ({ id, on: true }), (id) => ({ id, on: false })],
  ['two sorts of equal items', (id) => [id < 200], (id) => [id >= 200]],
])('a list that is %s takes a few comparisons an item', (_, before, after) => {
  const isSame = vi.fn(isDeepStrictEqual)
  matchItems(listOf(before), listOf(after), isSame)
  expect(isSame.mock.calls.length).toBeLessThan(3 * 400)
})

test('the keys hide no match: as many items are found as the lists have in common', () => {
  const part = fc.constantFrom(1, '1', null, [], [1], new Date(1), new Set([1]), {
    a: { b: { c: { d: [1] } } },
  })
  const entries = fc.uniqueArray(
    fc.tuple(fc.constantFrom('a', 'b'), fc.option(part, { nil: undefined })),
    { selector: ([key]) => key },
  )
  const list = fc.array(
    entries.map((all) => structuredClone(Object.fromEntries(all))),
    { minLength: 6, maxLength: 30 },
  )
  const defined = (item) =>
    Object.fromEntries(Object.entries(item).filter(([, field]) => field !== undefined))
  fc.assert(
    fc.property(list, list, (old, next) => {
      const left = old.map(defined)
      for (const item of next.map(defined)) {
        const index = left.findIndex((each) => isDeepStrictEqual(each, item))
        if (index >= 0) left.splice(index, 1)
      }
      expect(matchItems(old, next, createIsEqual()).unmatched).toHaveLength(left.length)
    }),
  )
})

test('an item with an edit that is not yet saved is found where it has moved', () => {
  const make = () => listOf((id) => ({ id }))
  const held = make()
  const originals = pairObjects(held, make())
  held[0].note = 'new'
  expect(keepUnchanged(held, make().reverse(), keepUnsavedEdits(originals)).at(-1)).toBe(held[0])
})
