import { expect, test } from 'vitest'
import { keepUnchanged } from './keepUnchanged.ts'
import { keepUnedited } from './policies.ts'
import { pairObjects } from './reading.ts'
import { sameItemByKey } from './sameItem.ts'

class Hidden {
  #text
  constructor(text) {
    this.#text = text
  }
  toString() {
    return this.#text
  }
}

test.each([
  ['an object', { a: [1] }, { a: [1] }, true],
  ['NaN', [NaN], [NaN], true],
  ['an undefined field', { a: 1, b: undefined }, { a: 1 }, true],
  ['a Date', new Date(1), new Date(1), true],
  ['a Set', new Set([{ a: 1 }]), new Set([{ a: 1 }]), true],
  ['a Map', new Map([['a', [1]]]), new Map([['a', [1]]]), true],
  ['another Date', new Date(1), new Date(2), false],
  ['another Set', new Set([[1], [2]]), new Set([[1], [3]]), false],
  ['another Map', new Map([['a', 1]]), new Map([['a', 2]]), false],
  ['another order', { a: 1, b: 1 }, { b: 1, a: 1 }, false],
  ['a field more', { a: 1 }, { a: 1, b: 1 }, false],
  ['a field less', { a: 1, b: 1 }, { a: 1 }, false],
  ['a shorter list', [1, undefined], [1], false],
  ['another kind', [], {}, false],
  ['a Set for a list', [1], new Set([1]), false],
  ['null for an object', {}, null, false],
  ['minus zero', [0], [-0], false],
  ['an instance, which may hide its data', new Hidden('a'), new Hidden('b'), false],
])('%s', (_, held, next, isKept) => {
  expect(keepUnchanged({ part: held, n: 1 }, { part: next, n: 2 }).part).toBe(isKept ? held : next)
})

test('each parent of a change is new, and neither argument is altered', () => {
  const freeze = (_, part) => Object.freeze(part)
  const held = JSON.parse('{"rows":[{"n":1},{"n":2,"tags":[]}]}', freeze)
  const next = JSON.parse('{"rows":[{"n":1},{"n":3,"tags":[]}]}', freeze)
  const { rows } = keepUnchanged(held, next)
  expect(rows).toEqual(next.rows)
  expect(rows[0]).toBe(held.rows[0])
  expect(rows[1].tags).toBe(held.rows[1].tags)
})

test('a part that was changed in place is never kept, whether that was stored or not', () => {
  const held = [1, 2]
  for (const next of [[1], [1, 2]]) {
    const canKeep = keepUnedited(pairObjects(held, [1]))
    expect(keepUnchanged(held, next, { canKeep })).toBe(next)
  }
})

// A letter is a row, and equal letters are equal rows. The result names each row's old index.
test.each([
  ['a removal', 'abc', 'bc', '12'],
  ['an insertion', 'abc', 'xabc', '-012'],
  ['a move', 'abc', 'cab', '201'],
  ['a replacement', 'abc', 'axc', '0-2'],
  ['all at once', 'abcd', 'dxb', '3-1'],
  ['a second equal row', 'ab', 'aba', '01-'],
  ['a removal before equal rows', 'xaa', 'aa', '12'],
  ['an insertion before equal rows', 'aa', 'xaa', '-01'],
  ['an edit of one of equal rows', 'aaa', 'axa', '0-2'],
  ['edits around an equal row', 'aaa', 'xay', '-1-'],
  ['an edit that makes two rows equal', 'ab', 'bb', '-1'],
])('after %s, each row is kept where it has gone', (_, before, after, wanted) => {
  const rows = (letters) => [...letters].map((id) => ({ id, tags: [] }))
  const held = rows(before)
  const kept = keepUnchanged(held, rows(after), { findSameItem: sameItemByKey })
  const indexes = (indexOf) => kept.map((row) => `${indexOf(row)}`[0]).join('')
  expect(kept).toEqual(rows(after))
  expect(indexes((row) => held.indexOf(row))).toBe(wanted)
  expect(indexes((row) => held.findIndex(({ tags }) => tags === row.tags))).toBe(wanted)
})

// The last item of each list has changed. Its tags are equal, and are kept only if it is the same item.
test.each([
  ['the same id', [{ n: 1, id: 'a' }], [{ n: 2, id: 'a' }], true],
  ['the same id, in another place', [{ id: 1 }], [{ id: 2 }, { id: 1, n: 1 }], true],
  ['the same first text', [{ on: true, name: 'a' }], [{ on: false, name: 'a' }], true],
  ['the same first number', [{ day: 0, n: 1 }], [{ day: 0, n: 2 }], true],
  ['another id', [{ name: 'a', id: 1 }], [{ name: 'a', id: 2 }], false],
  ['another uuid', [{ type: 'a', uuid: 'x' }], [{ type: 'a', uuid: 'y' }], false],
  ['the same _id', [{ name: 'a', _id: 'x' }], [{ name: 'b', _id: 'x' }], true],
  ['an id of another type', [{ id: 1 }], [{ id: '1' }], false],
  ['another first text', [{ name: 'a', kind: 'x' }], [{ name: 'b', kind: 'x' }], false],
  ['the same text in another field', [{ from: 'a' }], [{ to: 'a' }], false],
  [
    'a status that others have too',
    [
      { name: 'b', is: 'new' },
      { name: 'a', is: 'new' },
    ],
    [
      { name: 'b', is: 'new' },
      { name: 'a', is: 'old' },
    ],
    true,
  ],
  [
    'the rank of another',
    [
      { name: 'b', at: 0 },
      { name: 'a', at: 1 },
    ],
    [
      { name: 'b', at: 1 },
      { name: 'a', at: 0 },
    ],
    true,
  ],
  [
    "a position that was another's",
    [
      { at: 0, name: 'a' },
      { at: 1, name: 'b' },
    ],
    [{ at: 0, name: 'b' }],
    false,
  ],
  [
    'the position of one that has moved',
    [{ at: 0, name: 'a' }],
    [
      { at: 1, name: 'a' },
      { at: 0, name: 'b' },
    ],
    false,
  ],
  [
    "a position, and another's user",
    [
      { at: 0, user: { id: 7 } },
      { at: 1, user: { id: 8 } },
    ],
    [{ at: 0, user: { id: 8 } }],
    false,
  ],
  ['no text or number', [{ on: true }], [{ on: false }], false],
  ['a key that was there twice', [{ id: 1, n: 1 }, { id: 1 }], [{ id: 1, n: 2 }], false],
  [
    'a key that is now there twice',
    [{ id: 1 }],
    [
      { id: 1, n: 1 },
      { id: 1, n: 2 },
    ],
    false,
  ],
])('a changed item with %s', (_, before, after, isSame) => {
  const [held, next] = [before, after].map((list) => list.map((item) => ({ ...item, tags: [] })))
  const kept = keepUnchanged(held, next, { findSameItem: sameItemByKey })
  expect(kept).toEqual(next)
  expect(held).not.toContain(kept.at(-1))
  expect(held.some(({ tags }) => tags === kept.at(-1).tags)).toBe(isSame)
})

test('a getter reads the copy', () => {
  const make = (n) => ({
    list: [],
    n,
    get size() {
      return this.list.length
    },
  })
  const held = make(1)
  const kept = keepUnchanged(held, make(2))
  held.list.push(1)
  expect(kept.size).toBe(1)
})

test('a key __proto__ is a field like any other', () => {
  const [none, one, two] = ['{}', '{"__proto__":{},"n":1}', '{"__proto__":{},"n":2}'].map((text) =>
    JSON.parse(text),
  )
  expect(keepUnchanged(none, one)).toBe(one)
  const kept = keepUnchanged(one, two)
  expect([JSON.stringify(kept), Object.getPrototypeOf(kept)]).toEqual([
    '{"__proto__":{},"n":2}',
    Object.prototype,
  ])
  expect(kept['__proto__']).toBe(one['__proto__'])
})

test('a list can nest 2,000 deep', () => {
  const make = (n) => JSON.parse(`[${'['.repeat(2000)}${']'.repeat(2000)},${n}]`)
  const held = make(1)
  expect(keepUnchanged(held, make(2))[0] === held[0]).toBe(true)
})

test('a value that refers to itself is taken as it is', () => {
  function make(n) {
    const tree = { tags: [], children: [] }
    while (n--) tree.children.push({ parent: tree })
    return tree
  }
  const next = make(2)
  for (const held of [make(0), make(1)]) expect(keepUnchanged(held, next)).toBe(next)
})

test('an object that is in a value 2 ** 50 times is looked into once', () => {
  const make = (depth) => (depth ? Array(2).fill(make(depth - 1)) : [])
  const held = make(50)
  expect(keepUnchanged(held, make(50)) === held).toBe(true)
})
