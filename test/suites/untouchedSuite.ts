import fc from 'fast-check'
import { cookies, defineCookie, json } from 'livejar'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { collectWarnings, resetPageAfterEach } from '../helpers/page.ts'
import { clone, rowOf, threeRows, writeElsewhere } from '../helpers/rows.ts'

const leaf = fc.oneof(fc.nat(3), fc.constantFrom('x', null))
const key = fc.constantFrom('a', 'b', 'c')
const containerOf = (item) =>
  fc.oneof(fc.array(item, { maxLength: 3 }), fc.dictionary(key, item, { noNullPrototype: true }))
const tree = fc.oneof(leaf, containerOf(fc.oneof(leaf, containerOf(leaf))))
const edit = fc.record({
  by: fc.constantFrom('itself', 'updater', 'another', 'tab'),
  target: fc.nat(),
  kind: fc.constantFrom('count', 'add', 'drop'),
  key,
  item: tree,
})

const isObject = (value) => typeof value === 'object' && value !== null
const pathsIn = (value, path = []) =>
  isObject(value)
    ? [path, ...Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key]))]
    : []
export const partAt = (value, path) => path.reduce((part, key) => part?.[key], value)
/** The paths that the components watch. */
export const PATHS = ['a', 'b', '0', '1'].flatMap((one) => [
  [one],
  ...['a', 'b', '0', '1'].map((two) => [one, two]),
])

const keyOf = (item) =>
  isObject(item) && !Array.isArray(item)
    ? Object.entries(item)
        .find(([, field]) => typeof field !== 'object')
        ?.join()
    : undefined

/** Whether the item at this index has one key in both lists, and no other item has that. */
function isSameItem(before, after, index) {
  const key = keyOf(before[index])
  const indexesIn = (list) => list.flatMap((item, at) => (keyOf(item) === key ? [at] : [])).join()
  return !!key && indexesIn(before) === index && indexesIn(after) === index
}

/** An immutable update of one object, as an app writes it. It always changes something. */
function applyEdit(root, { target, kind, key, item }, count, renewsItems) {
  const paths = pathsIn(root)
  function change(part, [step, ...rest]) {
    const next = Array.isArray(part) ? [...part] : { ...part }
    const [last, place] = [Object.keys(part).at(-1), Array.isArray(part) ? part.length : key]
    if (step !== undefined) next[step] = change(part[step], rest)
    else if (kind === 'add' && !(place in part)) next[place] = clone(item)
    else if (kind !== 'drop' || last === undefined) next[last ?? place] = count
    else if (Array.isArray(next)) next.pop()
    else delete next[last]
    const isItem = Array.isArray(part) && step
    if (renewsItems && isItem && !isSameItem(part, next, step)) next[step] = clone(next[step])
    return next
  }
  return change(root, paths[target % paths.length])
}

/**
 * "What did not change stays untouched", for both bindings.
 *
 * `mount(hook, cookie, { isInline }?)` renders a component on `useCookie`, `useCookieDraft`, `useCookies` or
 * plain `state`. Its probe has `value()`, `set(value)` and `update(change)`, and `runs`, the log of its
 * effects, watchers and memoized rows. With `hasLiveObjects`, a hook's objects can be edited, so an item
 * that has changed elsewhere is new in all its parts, unless its key shows that it is the same item.
 */
export function untouchedSuite({ mount, settle, cleanup, hasLiveObjects }) {
  resetPageAfterEach()
  const warnings = collectWarnings()

  describe.each(['useCookie', 'useCookieDraft', 'useCookies'])('%s', (hook) => {
    test('the same effects and rows run as on plain state', async () => {
      const cases = [containerOf(tree), fc.array(edit, { maxLength: 8, size: 'max' })]
      await fc.assert(
        fc.asyncProperty(...cases, async (start, edits) => {
          const cookie = defineCookie('tree', { codec: json(), default: start })
          const [probe, plain, another] = [hook, 'state', 'useCookie'].map((each) =>
            mount(each, cookie),
          )
          try {
            for (const [index, edit] of edits.entries()) {
              const change = (value) => applyEdit(value, edit, 10 + index)
              const renewsItems =
                hasLiveObjects && hook !== 'useCookies' && ['another', 'tab'].includes(edit.by)
              await settle(() => {
                const text = JSON.stringify(change(plain.value()))
                plain.set(applyEdit(plain.value(), edit, 10 + index, renewsItems))
                if (edit.by === 'itself') probe.set(change(probe.value()))
                if (edit.by === 'updater') probe.update(change)
                if (edit.by === 'another') another.update(change)
                if (edit.by === 'tab') document.cookie = `tree=${encodeURIComponent(text)}; Path=/`
                cookies.refresh()
              })
              expect([probe.value(), probe.runs.splice(0).sort()]).toEqual([
                plain.value(),
                plain.runs.splice(0).sort(),
              ])
            }
          } finally {
            cleanup()
            cookies.remove(cookie)
          }
        }),
        { numRuns: fc.readConfigureGlobal().numRuns / 4 },
      )
    })

    /** Whether each of these fields has kept its identity, after a write from elsewhere. */
    async function keptAfter(probe, write, ...fields) {
      const before = { ...probe.value() }
      await settle(write)
      return fields.map((field) => probe.value()[field] === before[field])
    }

    test.each([
      ['json', (schema) => json(schema)],
      [
        'a codec of its own',
        (schema) => ({ ...json(), parse: (text) => schema.parse(JSON.parse(text)) }),
      ],
    ])('with %s, a schema runs as often for 30 components as for one', async (_, codecOf) => {
      const check = vi.fn(() => true)
      const codec = codecOf(z.array(z.any()).refine(check))
      const cookie = defineCookie('s', { codec, default: threeRows })
      const runs = []
      for (const count of [1, 29]) {
        const probes = Array.from({ length: count }, () => mount(hook, cookie, { isInline: false }))
        await settle(() => {})
        check.mockClear()
        await settle(() => writeElsewhere('s', [...threeRows(), count]))
        expect(probes.at(-1).value().at(-1)).toBe(count)
        runs.push(check.mock.calls.length)
      }
      expect(runs[1]).toBe(runs[0])
      expect(runs[0]).toBeLessThanOrEqual(2)
    })

    test('a codec that goes by the clock is asked again in a later tick', async () => {
      let now = 1
      const codec = { parse: () => ({ now }), format: () => 'text' }
      cookies.set('s', 'text')
      mount(hook, defineCookie('s', { codec }), { isInline: false })
      await settle(() => now++)
      expect(mount(hook, defineCookie('s', { codec }), { isInline: false }).value()).toEqual({
        now,
      })
    })

    test("one reader's change in place reaches no other, and no later one", async () => {
      const parse = (text) => ({ n: +text, when: new Date(1), query: new URLSearchParams() })
      for (const codec of [parse, (text) => ({ ...parse(text), query: undefined })].map(
        (parse) => ({
          parse,
          format: ({ n }) => `${n}`,
        }),
      )) {
        cookies.set('s', '1')
        const read = () => mount(hook, defineCookie('s', { codec }), { isInline: false }).raw()
        const [first, second] = [read(), read()]
        first.when.setTime(2)
        first.query?.set('a', 'b')
        for (const { when, query } of [second, read()])
          expect([+when, query?.size ?? 0]).toEqual([1, 0])
      }
    })

    test('a row keeps its identity wherever a change from elsewhere moves it', async () => {
      const probe = mount(hook, defineCookie('s', { codec: json(), default: threeRows }))
      const before = [...probe.value()]
      await settle(() => writeElsewhere('s', [3, 4, 2].map(rowOf)))
      expect(probe.value().map((row) => before.indexOf(row))).toEqual([2, -1, 1])
    })

    test("a default's parts are kept, though the schema orders and drops its keys", async () => {
      const filters = z.object({ a: z.number(), b: z.number(), q: z.string().optional() })
      const cookie = defineCookie('s', {
        codec: json(z.object({ filters, page: z.number() })),
        default: { page: 1, filters: { b: 1, q: undefined, a: 1 } },
      })
      const probe = mount(hook, cookie)
      const write = () => probe.set({ ...probe.value(), page: 2 })
      expect(await keptAfter(probe, write, 'filters', 'page')).toEqual([true, false])
    })

    test("an equal Date, Set or Map of any codec is kept, by the hook's own write too", async () => {
      const parse = (text) => ({
        n: +text,
        date: new Date(1),
        set: new Set([1]),
        map: new Map([[1, 2]]),
      })
      cookies.set('s', '1')
      const probe = mount(hook, defineCookie('s', { codec: { parse, format: ({ n }) => `${n}` } }))
      for (const write of [
        () => cookies.set('s', '2'),
        () => probe.set({ ...probe.value(), n: 3 }),
      ]) {
        const kept = await keptAfter(probe, write, 'date', 'set', 'map', 'n')
        expect(kept).toEqual([true, true, true, false])
      }
    })

    test('a frozen value keeps its parts, and stays frozen', async () => {
      const parse = (text) => Object.freeze({ n: +text, list: [] })
      cookies.set('s', '1')
      const probe = mount(hook, defineCookie('s', { codec: { parse, format: ({ n }) => `${n}` } }))
      const kept = await keptAfter(probe, () => cookies.set('s', '2'), 'list', 'n')
      expect([...kept, Object.isFrozen(probe.raw())]).toEqual([true, false, true])
    })

    test('a part that was changed in place and then stored is news', async () => {
      const codec = {
        parse: (text) => ({ when: new Date(+text) }),
        format: ({ when }) => `${+when}`,
      }
      cookies.set('s', '1')
      const probe = mount(hook, defineCookie('s', { codec }))
      probe.value().when.setTime(2)
      expect(await keptAfter(probe, () => cookies.set('s', '2'), 'when')).toEqual([false])
    })

    test("a codec's own constants keep their identity", async () => {
      const all = ['en', 'fr'].map((code) => ({ code, plurals: ['one', 'other'] }))
      const codec = { parse: (text) => all[text], format: (lang) => `${all.indexOf(lang)}` }
      cookies.set('lang', '0')
      const probe = mount(hook, defineCookie('lang', { codec }))
      await settle(() => cookies.set('lang', '1'))
      expect(probe.raw()).toBe(all[1])
      expect(all[1].plurals).not.toBe(all[0].plurals)
    })

    test('nothing is kept across a change of name, or shared by two hooks', async () => {
      const [one, other] = ['a', 'b'].map((name) => defineCookie(name, { codec: json() }))
      for (const cookie of [one, other]) cookies.set(cookie, { list: [] })
      const [probe, twin] = [mount(hook, one), mount(hook, one)]
      expect(probe.value().list).not.toBe(twin.value().list)
      expect(await keptAfter(probe, () => probe.rerender(other), 'list')).toEqual([false])
    })

    test('a value may nest 2,000 deep, have a key __proto__, or refer to itself', async () => {
      const deep = `${'['.repeat(2000)}${']'.repeat(2000)}`
      function parse(text) {
        const circle = { n: +text, children: [] }
        circle.children.push({ parent: circle })
        return circle
      }
      for (const [codec, spell] of [
        [json(), (n) => `{"n":${n},"a":${deep}}`],
        [json(), (n) => `{"n":${n},"__proto__":{"polluted":1}}`],
        [{ parse, format: ({ n }) => `${n}` }, String],
      ]) {
        const encoding = { decode: String, encode: String }
        const cookie = defineCookie('s', { codec, encoding })
        document.cookie = `s=${spell(1)}; Path=/`
        const probe = mount(hook, cookie)
        await settle(() => ((document.cookie = `s=${spell(2)}; Path=/`), cookies.refresh()))
        expect([probe.value().n, {}.polluted]).toEqual([2, undefined])
        await settle(() => probe.set({ ...probe.value(), n: 3 }))
        expect(probe.value().n).toBe(3)
        cleanup()
      }
    })
  })
  return warnings
}
