import { defineCookie, expressJson, json, number, oneOf } from 'livejar'
import { inspect } from 'node:util'
import * as v from 'valibot'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'

export const withCode = (code) => expect.objectContaining({ name: 'CookieError', code })

/** Records what a jar's listener is told, until the test ends. */
export function record(context, jar, ...cookie) {
  const changes = []
  context.onTestFinished(jar.subscribe(...cookie, (change) => changes.push(change)))
  return changes
}

const small = { rows: [{ size: 5 }], mail: 'secret' }
const inRows = [
  { path: ['rows', 0, 'size'], message: 'Too small' },
  { path: ['mail'], message: 'secret is no address' },
]
const byZod = z.object({
  rows: z.array(z.object({ size: z.number().min(10, 'Too small') })),
  mail: z.email({ error: ({ input }) => `${input} is no address` }),
})
const byValibot = v.object({
  rows: v.array(v.object({ size: v.pipe(v.number(), v.minValue(10, 'Too small')) })),
  mail: v.pipe(
    v.string(),
    v.email(({ input }) => `${input} is no address`),
  ),
})
function fail() {
  throw new Error('No secret')
}
/** Codecs, each with a value that it refuses, and the issues for that. */
export const refusals = [
  ['Zod', json(byZod), small, inRows],
  ['Valibot', json(byValibot), small, inRows],
  ['a codec around a schema', expressJson(byZod), small, inRows],
  [
    "a schema's own parse",
    { ...json(), parse: (text) => byZod.parse(JSON.parse(text)) },
    small,
    inRows,
  ],
  [
    "Zod's own message",
    json(z.number()),
    'a',
    [{ path: [], message: z.number().safeParse('a').error.issues[0].message }],
  ],
  [
    'a format that throws',
    { format: fail, parse: String },
    1,
    [{ path: [], message: 'No secret' }],
  ],
  ['a parse that throws', { format: String, parse: fail }, 1, [{ path: [], message: 'No secret' }]],
  ['a codec that gives no reason', oneOf('a'), 'b', undefined],
]

const count = defineCookie('count', { codec: number(), default: 0 })

/** What every jar does. `create(header)` gives one that holds that header's cookies. */
export function jarSuite(create) {
  afterEach(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
  })

  test.each(refusals)(
    'a refusal by %s has its issues, and logs none',
    async (_, codec, value, issues) => {
      const [jar, cookie] = [create('a=old'), defineCookie('a', { codec })]
      for (const write of [
        async () => jar.set(cookie, value),
        () => jar.update(cookie, () => value),
      ]) {
        const error = await write().catch((error) => error)
        expect([error.code, error.issues]).toEqual(['invalid-value', issues])
        expect(inspect(error) + JSON.stringify(error)).not.toContain('secret')
      }
      expect([jar.get('a'), json(byZod).parse('1')]).toEqual(['old', undefined])
    },
  )

  describe('reading and writing', () => {
    test('sets, reads and removes', () => {
      const { get, getAll, set, remove, enabled } = create('a=1')
      expect(enabled).toBe(true)
      expect(set('b', 'é; "ü"')).toBe(true)
      expect({ ...getAll() }).toEqual({ a: '1', b: 'é; "ü"' })
      expect(remove('a')).toBe(true)
      expect(get('a')).toBeUndefined()
      expect(remove('a')).toBe(true)
    })

    test.each(['12e999', '12345678901234567890', 'false', 'null', '{"a":1}', '', ' ', '"q"'])(
      'the string %j stays that string',
      (text) => {
        const jar = create('')
        expect(jar.set('a', text)).toBe(true)
        expect(jar.get('a')).toBe(text)
      },
    )

    test('finds nothing under the names of Object.prototype', () => {
      const jar = create('a=1')
      for (const name of ['constructor', 'toString', '__proto__']) {
        expect(jar.get(name)).toBeUndefined()
        expect(jar.getAll()[name]).toBeUndefined()
      }
    })

    test('an undecodable cookie hides no other', () => {
      const jar = create('%E0=1; sale=50%; place=caf%c3%a9; old=caf%E9; ok=yes')
      expect(['sale', 'place', 'old', 'ok'].map(jar.get)).toEqual(['50%', 'café', 'caf%E9', 'yes'])
    })

    test('overwrites and removes a name that another script stored unencoded', () => {
      const jar = create('app:user[id]=1')
      expect(jar.set('app:user[id]', '2')).toBe(true)
      expect(jar.remove('app:user[id]')).toBe(true)
      expect({ ...jar.getAll() }).toEqual({})
    })

    test('a write or removal leaves no other spelling of the name', () => {
      const jar = create('%73id=x; sid=real; %74oken=old')
      expect([jar.remove('sid'), jar.set('token', 'new')]).toEqual([true, true])
      expect([jar.getEvery('sid'), jar.getEvery('token')]).toEqual([[], ['new']])
    })

    test('a refused write changes nothing and tells nobody', (context) => {
      const jar = create('draft=old')
      const changes = record(context, jar)
      expect(() => jar.set('draft', 'é'.repeat(700))).toThrow(/4205 bytes.*4096/)
      expect(() => jar.set('draft', '\ud83d')).toThrow(withCode('invalid-value'))
      expect(() => jar.set('draft', undefined)).toThrow(withCode('invalid-value'))
      expect(() => jar.set('draft', 'x', { expires: NaN })).toThrow(withCode('invalid-attribute'))
      expect(() => jar.set('', 'x')).toThrow(withCode('invalid-name'))
      expect(() => jar.set(null, 'x')).toThrow(withCode('invalid-name'))
      expect(jar.get('draft')).toBe('old')
      expect(changes).toEqual([])
    })

    test('a lifetime that has passed stores nothing', () => {
      const jar = create('a=1; b=2')
      expect(jar.set('a', 'x', { expires: -1 })).toBe(false)
      expect(jar.set('b', 'x', { maxAge: 0 })).toBe(false)
      expect({ ...jar.getAll() }).toEqual({})
    })

    test('changing the record from getAll changes nothing', () => {
      const jar = create('a=1')
      jar.getAll().a = '2'
      expect(jar.getAll().a).toBe('1')
    })
  })

  describe('definitions', () => {
    const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })

    test('give typed values to readers and listeners', (context) => {
      const jar = create('')
      const changes = record(context, jar, count)
      jar.set(count, 5)
      expect([jar.get(count), jar.get('count')]).toEqual([5, '5'])
      jar.remove(count)
      expect(changes).toEqual([
        { name: 'count', value: 5, previous: 0 },
        { name: 'count', value: 0, previous: 5 },
      ])
    })

    test('an outdated value reads as the default and stays, even after a refused write', () => {
      const jar = create('theme=sepia')
      expect(jar.get(theme)).toBe('light')
      expect(() => jar.set(theme, 'neon')).toThrow(withCode('invalid-value'))
      expect(jar.get('theme')).toBe('sepia')
    })

    test('as the attributes of another cookie, do not redirect the write', () => {
      const jar = create('')
      jar.set('copy', '1', defineCookie('original', { maxAge: 60 }))
      expect({ ...jar.getAll() }).toEqual({ copy: '1' })
    })

    test('a function as the default is called for each reader', () => {
      const game = defineCookie('game', { codec: json(), default: () => ({ score: 1 }) })
      const jar = create('')
      jar.get(game).score++
      expect([jar.get(game), game.default]).toEqual([{ score: 1 }, { score: 1 }])
    })

    test('a promise is never a value, and the message says why', () => {
      const jar = create('a=junk')
      const codec = { parse: async (text) => text, format: String }
      const cookie = defineCookie('a', { codec, default: 'none' })
      vi.spyOn(console, 'warn').mockImplementation(() => {})
      expect(jar.get(cookie)).toBe('none')
      expect(() => jar.set(cookie, 'x')).toThrow(/synchronous/)
      const encoding = { encode: async (text) => text, decode: async (text) => text }
      expect(jar.get(defineCookie('a', { encoding }))).toBe('junk')
      expect(() => jar.set(defineCookie('a', { encoding }), 'x')).toThrow(/synchronous/)
      expect(() => jar.set(defineCookie('a', { codec: json() }), Promise.resolve(1))).toThrow(
        withCode('invalid-value'),
      )
      expect(() => jar.clear(async () => false)).toThrow(/synchronous/)
      expect(jar.get('a')).toBe('junk')
    })

    test('no reader can change a default for the others', () => {
      const fresh = () => ({ items: [{ n: 1 }], seen: new Set(), at: new Date(0) })
      const cart = defineCookie('cart', { codec: json(), default: fresh() })
      const value = create('').get(cart)
      value.items[0].n = 2
      value.seen.add('x')
      value.at.setTime(1)
      expect(create('').get(cart)).toEqual(fresh())
    })
  })

  describe('update', () => {
    test('runs in the order of the calls, even when an earlier one is slower', async () => {
      const jar = create('count=1')
      const slowly = async (n) => (await new Promise(setImmediate), n + 1)
      const updates = [jar.update(count, slowly), jar.update(count, (n) => n * 10)]
      expect(await Promise.all(updates)).toEqual([2, 20])
    })

    test('rejects and keeps the old value on a throw or a refusal, and then carries on', async () => {
      const jar = create('count=1')
      const broken = vi.fn(() => {
        throw new Error('broken')
      })
      await expect(jar.update(count, broken)).rejects.toThrow('broken')
      await expect(jar.update(count, () => NaN)).rejects.toThrow(withCode('invalid-value'))
      expect(broken).toHaveBeenCalledOnce()
      expect(await jar.update(count, (n) => n + 1)).toBe(2)
    })

    test('rejects and keeps the old value if the new one would not read back', async () => {
      const jar = create('count=1')
      const lossy = defineCookie('count', { encoding: { encode: () => '0', decode: String } })
      await expect(jar.update(count, () => 2, { maxAge: 0 })).rejects.toThrow(withCode('declined'))
      await expect(jar.update(lossy, () => '2')).rejects.toThrow(withCode('declined'))
      expect(jar.get(count)).toBe(1)
    })

    test('removes the cookie when given undefined', async () => {
      const jar = create('count=1')
      expect(await jar.update(count, () => undefined)).toBe(0)
      expect(jar.getEvery(count)).toEqual([])
    })
  })

  describe('clear', () => {
    test.for([
      [undefined, []],
      [
        ['a:b', count, 'absent'],
        ['_ga', ''],
      ],
      [(name) => name.startsWith('_'), ['a:b', 'count', '']],
      [[], ['_ga', 'a:b', 'count', '']],
    ])('of %o leaves %j, with one removal per name', ([chosen, left], context) => {
      const jar = create('_ga=1; a:b=2; count=3; nameless')
      const changes = record(context, jar)
      expect(jar.clear(chosen)).toEqual([])
      expect(Object.keys(jar.getAll())).toEqual(left)
      expect(changes.map(({ value }) => value)).toEqual(Array(4 - left.length).fill(undefined))
    })
  })

  describe('listeners', () => {
    test('hear of their cookie before set returns, and only of real changes', (context) => {
      const jar = create('a=1')
      const [all, onlyA] = [record(context, jar), record(context, jar, 'a')]
      jar.set('a', '1')
      jar.set('b', '2')
      jar.remove('a')
      expect(onlyA).toEqual([{ name: 'a', value: undefined, previous: '1' }])
      expect(all).toEqual([{ name: 'b', value: '2', previous: undefined }, ...onlyA])
    })

    test('see changes in order when one of them writes', (context) => {
      const jar = create('')
      context.onTestFinished(jar.subscribe('a', ({ value }) => value === '1' && jar.set('a', '2')))
      const changes = record(context, jar, 'a')
      expect(jar.set('a', '1')).toBe(true)
      expect(changes.map(({ previous, value }) => [previous, value])).toEqual([
        [undefined, '1'],
        ['1', '2'],
      ])
    })

    test('hear nothing once unsubscribed, nor what came before they subscribed', (context) => {
      const jar = create('')
      const dropped = vi.fn()
      let late
      const stopFirst = jar.subscribe('a', () => {
        stopFirst()
        stopDropped()
        late = record(context, jar, 'a')
      })
      const stopDropped = jar.subscribe('a', dropped)
      jar.set('a', '1')
      jar.set('a', '2')
      expect(dropped).not.toHaveBeenCalled()
      expect(late).toEqual([{ name: 'a', value: '2', previous: '1' }])
    })

    test('must be functions', () => {
      expect(() => create('').subscribe('a')).toThrow(/needs a listener/)
    })

    test('one function can subscribe twice, and unsubscribing twice ends only one', (context) => {
      const jar = create('')
      const listener = vi.fn()
      const stop = jar.subscribe('a', listener)
      context.onTestFinished(jar.subscribe('a', listener))
      stop()
      stop()
      jar.set('a', '1')
      expect(listener).toHaveBeenCalledOnce()
    })

    test('one that throws is reported and stops no other', (context) => {
      const report = vi.spyOn(console, 'error').mockImplementation(() => {})
      const jar = create('')
      const error = new Error('broken listener')
      context.onTestFinished(
        jar.subscribe(() => {
          throw error
        }),
      )
      const changes = record(context, jar)
      expect(jar.set('a', '1')).toBe(true)
      expect(report).toHaveBeenCalledExactlyOnceWith(error)
      expect(changes).toHaveLength(1)
    })
  })
}
