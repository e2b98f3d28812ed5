import { boolean, createMemoryJar, defineCookie, expressJson, json, number, oneOf } from 'livejar'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { withCode } from '../../test/suites/jarSuite.ts'

const DEFAULT = Symbol('default')
const cyclic = {}
cyclic.self = cyclic

const prefs = {
  reads: { '{"size":2}': { size: 2 } },
  refusesText: ['{"size":"2"}', '{"size":-1}', '{}', '{"size"', 'null'],
  refusesValues: [{ size: -1 }, {}, 'text'],
}

const codecs = {
  'number()': {
    codec: number(),
    reads: { 0: 0, '-1.5': -1.5, '1e+21': 1e21, '007': 7, '1.0E-5': 1e-5 },
    refusesText: ['', ' ', '12e999', '0x1f', 'NaN', '1,5', '1.2.3', '-', '5px'],
    refusesValues: [NaN, Infinity, '5', null],
  },
  'boolean()': {
    codec: boolean(),
    reads: { true: true, false: false, True: true, FALSE: false, 1: true, 0: false },
    refusesText: ['', 'yes', '10'],
    refusesValues: ['true', 1, null],
  },
  'oneOf()': {
    codec: oneOf('light', 'dark'),
    reads: { dark: 'dark' },
    refusesText: ['Dark', '', 'constructor'],
    refusesValues: ['sepia', ['dark']],
  },
  'json()': {
    codec: json(),
    reads: { null: null, false: false, '"a"': 'a', '[1,{"é":";"}]': [1, { é: ';' }] },
    refusesText: ['', '{', 'undefined'],
    refusesValues: [undefined, () => {}, 1n, cyclic, { n: NaN }, [new Set([1])], new Map()],
  },
  'json(Zod)': { codec: json(z.object({ size: z.number().positive() })), ...prefs },
  'json(Valibot)': { codec: json(v.object({ size: v.pipe(v.number(), v.minValue(1)) })), ...prefs },
  'json(coercing)': {
    codec: json(z.coerce.date()),
    reads: { '"1970-01-01T00:00:00.000Z"': new Date(0) },
    refusesText: ['"never"'],
    refusesValues: ['never'],
  },
  'json(Zod Mini, transforming)': {
    codec: json(
      mini.array(
        mini.pipe(
          mini.string(),
          mini.transform((text) => text.toLowerCase()),
        ),
      ),
    ),
    reads: { '["Ab"]': ['ab'] },
    refusesText: ['[1]'],
    refusesValues: [[1]],
  },
  'expressJson()': {
    codec: expressJson(z.object({ n: z.number() })),
    reads: { 'j:{"n":2}': { n: 2 } },
    refusesText: ['{"n":2}', 'j:', 'j:{}'],
    refusesValues: [{ n: '2' }],
  },
}

test.each(Object.entries(codecs))('%s reads, writes and refuses', (_, cases) => {
  const cookie = defineCookie('a', { codec: cases.codec, default: DEFAULT })
  for (const [text, value] of Object.entries(cases.reads)) {
    expect(createMemoryJar({ a: text }).get(cookie)).toEqual(value)
    const jar = createMemoryJar()
    jar.set(cookie, value)
    expect(jar.get(cookie)).toEqual(value)
  }
  for (const text of cases.refusesText) {
    const jar = createMemoryJar({ a: text })
    expect([jar.get(cookie), jar.get('a')]).toEqual([DEFAULT, text])
  }
  for (const value of cases.refusesValues) {
    expect(() => createMemoryJar().set(cookie, value)).toThrow(withCode('invalid-value'))
  }
})

test('expressJson reads the bytes that Express writes', () => {
  const jar = createMemoryJar('cart=j%3A%7B%22n%22%3A2%7D')
  expect(jar.get(defineCookie('cart', { codec: expressJson() }))).toEqual({ n: 2 })
})

test('an asynchronous schema lets nothing through unchecked', () => {
  const cookie = defineCookie('a', { codec: json(v.pipeAsync(v.string())) })
  const jar = createMemoryJar({ a: '"text"' })
  expect(jar.get(cookie)).toBeUndefined()
  expect(() => jar.set(cookie, 'text')).toThrow(withCode('invalid-value'))
})

// The stored form is a promise to every later release.
test.each([
  [number(), 1.5, '1.5'],
  [boolean(), true, 'true'],
  [json(), { a: [1] }, '{"a":[1]}'],
  [expressJson(), { a: [1] }, 'j:{"a":[1]}'],
])('the stored form of codec %# does not change', (codec, value, text) => {
  expect(codec.format(value)).toBe(text)
})

const bare = (fields) => Object.assign(Object.create(null), fields)
const zodItems = z.object({ items: z.array(z.string()) })
const valibotItems = v.object({ items: v.array(v.string()) })

test.each([
  ["Zod's catch", { codec: json(zodItems.catch({ items: [] })) }],
  ["Zod's default", { codec: json(z.object({ in: zodItems.default({ items: [] }) })) }, 'in'],
  ["Valibot's fallback", { codec: json(v.fallback(valibotItems, { items: [] })) }],
  ['a default with no prototype', { codec: json(z.never()), default: bare({ items: [] }) }],
  ['a field named constructor', { codec: json(z.never()), default: { constructor: 1, items: [] } }],
  ['a Map', { codec: json(z.never()), default: new Map([['in', { items: [] }]]) }, 'in'],
])('no two readers share an array from %s', (_, options, key) => {
  const cookie = defineCookie('a', options)
  function read() {
    const value = createMemoryJar({ a: '{}' }).get(cookie)
    return (key ? (value.get?.(key) ?? value[key]) : value).items
  }
  read().push("the first visitor's")
  expect(read()).toEqual([])
})

test('a copy keeps its prototype, and a field named __proto__ stays a field', () => {
  const read = (fallback) => createMemoryJar().get(defineCookie('a', { default: fallback }))
  expect(Object.getPrototypeOf(read(bare({})))).toBeNull()
  expect(JSON.stringify(read(JSON.parse('{"__proto__":{"a":1}}')))).toBe('{"__proto__":{"a":1}}')
})

const TAG = Symbol('tag')
function tangled() {
  const root = {
    items: [],
    [TAG]: { deep: 1 },
    get count() {
      return this.items.length
    },
  }
  root.self = root
  root.index = new Map([['root', root]])
  root.index.set('index', root.index)
  return root
}

test.each([
  ["a schema's output", (value) => ({ codec: json(z.unknown().transform(() => value)) })],
  ['a default', (value) => ({ codec: json(z.never()), default: value })],
])('%s keeps its circles, symbol keys and getters, and is not shared', (_, optionsOf) => {
  const original = tangled()
  const value = createMemoryJar({ a: '1' }).get(defineCookie('a', optionsOf(original)))
  expect(value).toEqual(original)
  expect([value.self, value.index.get('root')].map((each) => each === value)).toEqual([true, true])
  expect(value.index.get('index')).toBe(value.index)
  value.items.push(1)
  value[TAG].deep++
  expect([value.count, original]).toEqual([1, tangled()])
})
