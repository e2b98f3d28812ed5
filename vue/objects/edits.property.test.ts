import fc from 'fast-check'
import { cookies, json } from 'livejar'
import { useCookie } from 'livejar/vue'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import { effectScope, toRaw } from 'vue'
import { z } from 'zod'
import { resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'

resetPageAfterEach()

// Both schemas take any of the trees below, and give back new objects with their keys in order.
const zodTree = z.lazy(() =>
  z.union([
    z.union([z.string(), z.number(), z.null()]),
    z.array(zodTree),
    z.object({ a: zodTree.optional(), b: zodTree.optional(), c: zodTree.optional() }),
  ]),
)
const valibotTree = v.lazy(() =>
  v.union([
    v.union([v.string(), v.number(), v.null()]),
    v.array(valibotTree),
    v.object({
      a: v.optional(valibotTree),
      b: v.optional(valibotTree),
      c: v.optional(valibotTree),
    }),
  ]),
)

const key = fc.constantFrom('c', 'b', 'a')
const leaf = fc.oneof(fc.nat(9), fc.constantFrom('x', 'é;', null))
const containerOf = (item) =>
  fc.oneof(fc.array(item, { maxLength: 4 }), fc.dictionary(key, item, { noNullPrototype: true }))
const tree = fc.oneof(leaf, containerOf(fc.oneof(leaf, containerOf(leaf))))
const edit = fc.record({
  target: fc.nat(),
  kind: fc.nat(),
  key,
  at: fc.nat(4),
  to: fc.nat(4),
  item: fc.oneof({ weight: 9, arbitrary: tree }, fc.constant('x'.repeat(5000))),
})

const clone = (value) => JSON.parse(JSON.stringify(value))
const rank = (value) => (typeof value === 'number' ? value : -1)

// JSON has no holes, so a deleted element is null from then on.
const ON_ARRAYS = [
  (list, { item }) => list.push(clone(item), 1),
  (list) => list.pop(),
  (list) => list.shift(),
  (list, { item }) => list.unshift(clone(item)),
  (list, { at, to, item }) => list.splice(at, to, clone(item)),
  (list) => list.sort(),
  (list) => list.sort((one, other) => rank(one) - rank(other)),
  (list) => list.reverse(),
  (list, { at, to, item }) => list.fill(clone(item), at, to),
  (list, { at, to }) => list.copyWithin(at, to),
  (list, { at, item }) => (list[at] = clone(item)),
  (list, { at }) => delete list[at],
  (list, { at }) => (list.length = at),
]
const ON_OBJECTS = [
  (object, { key, item }) => (object[key] = clone(item)),
  (object, { key }) => delete object[key],
]

function containersIn(value) {
  if (typeof value !== 'object' || !value) return []
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value).sort()
  return [value, ...keys.flatMap((key) => containersIn(value[key]))]
}

function apply(root, edit) {
  const containers = containersIn(root)
  const target = containers[edit.target % containers.length]
  const kinds = Array.isArray(target) ? ON_ARRAYS : ON_OBJECTS
  kinds[edit.kind % kinds.length](target, edit)
  return target
}

test.each([
  ['no schema', json()],
  ['Zod', json(zodTree)],
  ['Valibot', json(valibotTree)],
])('with %s, edits through a held reference end as on a plain object', (_, codec) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const lines = spyOnWrites()
  const edits = fc.array(edit, { maxLength: 12, size: 'max' })
  fc.assert(
    fc.property(containerOf(tree), edits, (start, edits) => {
      cookies.set('tree', JSON.stringify(start))
      const scope = effectScope()
      const ref = scope.run(() => useCookie('tree', { codec }))
      const held = ref.value
      let plain = clone(start)
      try {
        for (const edit of edits) {
          // structuredClone keeps two places that hold one object, as after fill, joined.
          const next = structuredClone(plain)
          const target = apply(next, edit)
          if (Array.isArray(target)) for (const index of target.keys()) target[index] ??= null
          const writes = lines().length
          try {
            apply(held, edit)
            plain = next
          } catch (error) {
            expect(error.code).toBe('too-large')
            expect(encodeURIComponent(JSON.stringify(next)).length).toBeGreaterThan(4000)
          }
          expect(lines().length - writes).toBeLessThanOrEqual(1)
          expect(ref.value).toBe(held)
          expect(structuredClone(toRaw(held))).toEqual(plain)
          expect([held, JSON.parse(cookies.get('tree'))]).toEqual([plain, plain])
        }
      } finally {
        scope.stop()
        vi.clearAllMocks()
      }
    }),
  )
})

test.each([
  ['a spread', (ref) => (ref.value = { ...ref.value, k: 2 })],
  ['a new wrapper', (ref) => (ref.value = { outer: [{ inner: ref.value.nested }] })],
  ['a nested wrapper', (ref) => (ref.value.wrapper = { inner: ref.value.nested })],
  ['a filtered list', (ref) => (ref.value.list = ref.value.list.filter(Boolean))],
])('after %s, the raw value holds no proxy', (_, edit) => {
  const scope = effectScope()
  const start = { nested: { n: 1 }, list: [{ n: 2 }] }
  const ref = scope.run(() => useCookie('tree', { codec: json(), default: start }))
  const plain = { value: clone(start) }
  edit(ref)
  edit(plain)
  expect(structuredClone(toRaw(ref.value))).toEqual(plain.value)
  scope.stop()
})
