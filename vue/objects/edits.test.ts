import { cleanup, render } from '@testing-library/vue'
import { cookies, json } from 'livejar'
import { useCookie } from 'livejar/vue'
import { afterEach, expect, test, vi } from 'vitest'
import { isReactive, markRaw, nextTick, ref, toRaw, watch } from 'vue'
import { z } from 'zod'
import { collectWarnings, resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'
import { withCode } from '../../test/suites/jarSuite.ts'
import { inScope } from '../../test/helpers/vueScope.ts'

resetPageAfterEach()
const warnings = collectWarnings()
afterEach(cleanup)

const codec = json()
const cartCodec = json(z.array(z.object({ id: z.string(), qty: z.number().default(1) })))
const useCart = (context) =>
  inScope(context, () => useCookie('cart', { codec: cartCodec, default: [] }))
const stored = (name) => JSON.parse(cookies.get(name))

test('changing a nested field writes at once, and never alters the default', (context) => {
  const fallback = { font: { size: 1 }, tags: ['b'] }
  const prefs = inScope(context, () => useCookie('prefs', { codec, default: fallback }))
  const { font, tags } = prefs.value
  font.size = 2
  tags.push('a')
  tags.sort()
  expect(cookies.get('prefs')).toBe('{"font":{"size":2},"tags":["a","b"]}')
  prefs.value = null
  expect([prefs.value, fallback]).toEqual([fallback, { font: { size: 1 }, tags: ['b'] }])
})

test('a nested change that is declined is undone, and the next one is still written', (context) => {
  const prefs = inScope(context, () => useCookie('prefs', { codec, default: { size: 1 } }))
  const declining = vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {})
  prefs.value.size = 2
  expect(prefs.value).toEqual({ size: 1 })
  expect(warnings.take()).toHaveLength(1)
  declining.mockRestore()
  prefs.value.size = 3
  expect(cookies.get('prefs')).toBe('{"size":3}')
})

test('a nested change that is too large throws and is undone', (context) => {
  const prefs = inScope(context, () => useCookie('prefs', { codec, default: { note: 'old' } }))
  expect(() => (prefs.value.note = 'x'.repeat(5000))).toThrow(withCode('too-large'))
  expect(prefs.value).toEqual({ note: 'old' })
  warnings.take()
})

test('a reference stays live across its own writes, and shows what the schema made', (context) => {
  const cart = useCart(context)
  const items = cart.value
  items.push({ qty: 1, id: 'a' })
  const [first] = items
  items.push({ qty: 1, id: 'b', unknown: true })
  items.push({ id: 'c' })
  first.qty++
  expect(cart.value).toBe(items)
  expect(items).toEqual([
    { id: 'a', qty: 2 },
    { id: 'b', qty: 1 },
    { id: 'c', qty: 1 },
  ])
  expect(stored('cart')).toEqual(items)
})

test('an item stays live across an assignment that keeps it, and a refused edit', (context) => {
  cookies.set('cart', '[{"id":"a"},{"id":"b"}]')
  const cart = useCart(context)
  const item = cart.value[1]
  cart.value = cart.value.filter(({ id }) => id !== 'a')
  const items = cart.value
  expect(() => items.unshift({ id: 7 })).toThrow(withCode('invalid-value'))
  item.qty = 5
  items.push({ id: 'c', qty: 1 })
  expect(stored('cart')).toEqual([
    { id: 'b', qty: 5 },
    { id: 'c', qty: 1 },
  ])
  warnings.take()
})

test('an assigned object is copied, so later edits leave it alone', (context) => {
  const prefs = inScope(context, () => useCookie('prefs', { codec }))
  const preset = { font: { size: 1 } }
  prefs.value = preset
  prefs.value.font.size++
  expect([preset, stored('prefs')]).toEqual([{ font: { size: 1 } }, { font: { size: 2 } }])
})

test.for([
  [(list) => list.sort(), ['a', 'c', 'LONG']],
  [(list) => list.reverse(), ['LONG', 'a', 'c']],
  [(list) => list.fill('z', 0, 2), ['z', 'z', 'LONG']],
  [(list) => list.copyWithin(0, 1, 2), ['a', 'a', 'LONG']],
  [(list) => list.shift(), ['a', 'LONG']],
  [(list) => list.unshift('z'), ['z', 'c', 'a', 'LONG']],
])('%s makes one write', ([edit, expected], context) => {
  // Two of these would not fit in a cookie.
  const long = 'x'.repeat(2100)
  const list = inScope(context, () => useCookie('list', { codec, default: ['c', 'a', long] }))
  const lines = spyOnWrites()
  edit(list.value)
  expect(lines()).toHaveLength(1)
  expect(stored('list')).toEqual(expected.map((item) => (item === 'LONG' ? long : item)))
})

test('an edit after unmount is written, on top of what is stored by then', () => {
  let list
  render({
    setup: () => ((list = useCookie('list', { codec, default: [] })), () => list.value.length),
  })
  const held = list.value
  cleanup()
  held.push(1)
  expect(stored('list')).toEqual([1])
  cookies.set('list', '[1,2]')
  list.value.push(3)
  expect(stored('list')).toEqual([1, 2, 3])
})

test("a refused edit goes to the app's error handler", () => {
  const errorHandler = vi.fn()
  let prefs
  render(
    { setup: () => ((prefs = useCookie('prefs', { codec, default: {} })), () => '') },
    { global: { config: { errorHandler } } },
  )
  prefs.value.size = NaN
  expect(errorHandler.mock.calls.map(([error]) => error.code)).toEqual(['invalid-value'])
  expect(prefs.value).toEqual({})
})

test('the value is an ordinary reactive object, for watchers and for toRaw', async (context) => {
  const [deep, shallow, field] = [vi.fn(), vi.fn(), vi.fn()]
  const prefs = inScope(context, () => {
    const prefs = useCookie('prefs', { codec, default: { tags: ['a'] } })
    watch(prefs, deep, { deep: true })
    watch(prefs, shallow)
    watch(() => prefs.value.tags.length, field)
    return prefs
  })
  const calls = () => [deep, shallow, field].map((spy) => spy.mock.calls.length)
  prefs.value.tags.push('b')
  await nextTick()
  expect(calls()).toEqual([1, 0, 1])
  expect(isReactive(prefs.value)).toBe(true)
  expect(structuredClone(toRaw(prefs.value))).toEqual({ tags: ['a', 'b'] })
  cookies.set('prefs', '{"tags":[]}')
  await nextTick()
  expect(calls()).toEqual([2, 1, 2])
})

test('an edit made by a listener of that very write is stored too', (context) => {
  const prefs = inScope(context, () => useCookie('prefs', { codec, default: { n: 0, twice: 0 } }))
  context.onTestFinished(cookies.subscribe('prefs', () => (prefs.value.twice = prefs.value.n * 2)))
  prefs.value.n = 2
  expect([prefs.value, stored('prefs')]).toEqual(Array(2).fill({ n: 2, twice: 4 }))
})

test('a Set or Map from a codec is watched, and restored after a refusal', (context) => {
  for (const [Kind, add] of [
    [Set, (set, key) => set.add(key)],
    [Map, (map, key) => map.set(key, 1)],
  ]) {
    const codec = {
      parse: (text) => new Kind(JSON.parse(text)),
      format: (all) => JSON.stringify([...all]),
    }
    const all = inScope(context, () => useCookie(Kind.name, { codec, default: new Kind() })).value
    add(all, 'a')
    expect(() => add(all, 'x'.repeat(5000))).toThrow(withCode('too-large'))
    add(all, 'b')
    expect([...codec.parse(cookies.get(Kind.name)).keys()]).toEqual(['a', 'b'])
  }
  warnings.take()
})

test('an object from before a change of name or value writes nothing, and says so', (context) => {
  const name = ref('first')
  const list = inScope(context, () => useCookie(name, { codec, default: [] }))
  const fromFirst = list.value
  name.value = 'second'
  fromFirst.push(1)
  expect(document.cookie).toBe('')
  expect(warnings.take()).toEqual([expect.stringContaining('Read .value again')])
})

test('a read sees a write that no signal has told of', (context) => {
  const signedIn = inScope(context, () => useCookie('in'))
  expect(signedIn.value).toBeUndefined()
  document.cookie = 'in=1; Path=/'
  expect(signedIn.value).toBe('1')
})

test('a value with a getter takes an edit, and a refused one', (context) => {
  const withCount = ({ items }) => ({
    items,
    get count() {
      return this.items.length
    },
  })
  const codec = json(z.object({ items: z.array(z.string()) }).transform(withCount))
  const cart = inScope(context, () =>
    useCookie('cart', { codec, default: withCount({ items: [] }) }),
  )
  cart.value.items.push('a')
  expect(() => cart.value.items.push(1)).toThrow(withCode('invalid-value'))
  expect([cart.value.count, stored('cart').items]).toEqual([1, ['a']])
  warnings.take()
})

test('an edit of a markRaw default is stored', (context) => {
  const fallback = markRaw({ font: markRaw({ size: 1 }) })
  inScope(context, () => useCookie('prefs', { codec, default: fallback })).value.font.size++
  expect([stored('prefs'), fallback.font.size]).toEqual([{ font: { size: 2 } }, 1])
})
