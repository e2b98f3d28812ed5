import { cookies, createMemoryJar, defineCookie, json, number } from 'livejar'
import { z } from 'zod'
import { afterEach, describe, expect, test, vi } from 'vitest'
import {
  blockCookies,
  collectWarnings,
  goTo,
  resetPageAfterEach,
  spyOnWrites,
} from '../helpers/page.ts'
import { refusals, withCode } from './jarSuite.ts'

const visits = defineCookie('visits', { codec: number(), default: 0 })

/**
 * What both bindings do.
 *
 * `mountOne` and `mountDraft(cookie, makeOptions?, provided?)`, and `mountMany(list?, provided?)`, each
 * render a component that shows its value as JSON, and return a probe of it. `settle(action)` runs an action
 * and waits for the renders that follow. Returns the collector of warnings.
 */
export function bindingSuite({ mountOne, mountMany, mountDraft, settle, cleanup }) {
  resetPageAfterEach()
  const warnings = collectWarnings()
  afterEach(cleanup)

  describe('useCookie', () => {
    test('shows the cookie, sets it, and falls back to the default when removed', async () => {
      cookies.set('lang', 'de')
      const probe = mountOne('lang', () => ({ default: 'en' }))
      expect(probe.shown()).toBe('de')
      await settle(() => probe.set('fr'))
      expect([probe.shown(), document.cookie]).toEqual(['fr', 'lang=fr'])
      await settle(() => probe.set(undefined))
      expect([probe.shown(), document.cookie]).toEqual(['en', ''])
    })

    test('two components never show different values', async () => {
      const probes = [mountOne('lang'), mountOne('lang')]
      await settle(() => probes[0].set('fr'))
      expect(probes.map((probe) => probe.shown())).toEqual(['fr', 'fr'])
    })

    test("another cookie's change causes no render and keeps the object", async () => {
      cookies.set('prefs', '{"size":2}')
      const probe = mountOne('prefs', () => ({ codec: json(), default: { size: 1 } }))
      const [renders, value] = [probe.renders(), probe.value()]
      await settle(() => cookies.set('visits', '5'))
      expect(probe.renders()).toBe(renders)
      await probe.rerender('prefs')
      expect(probe.value()).toBe(value)
      expect(probe.shown()).toEqual({ size: 2 })
    })

    test('a function as the default is called', async () => {
      const probe = mountOne('game', () => ({ codec: json(), default: () => ({ score: 1 }) }))
      const value = probe.value()
      await probe.rerender('game')
      expect([probe.shown(), probe.value() === value]).toEqual([{ score: 1 }, true])
    })

    test('a default that differs each time gets a warning, while the cookie is absent', () => {
      const make = () => crypto.randomUUID()
      cookies.set('stored', '1')
      mountOne('stored', () => ({ default: make }))
      mountOne('inline', () => ({ default: make }))
      mountOne(
        defineCookie('defined', { codec: json(), default: () => ({ id: make() }) }),
        () => ({}),
      )
      mountMany([defineCookie('listed', { default: make })])
      expect(warnings.take()).toEqual(
        ['inline', 'defined', 'listed'].map((name) =>
          expect.stringMatching(`"${name}".*made once`),
        ),
      )
    })

    test('a default that is not text, with no codec, gets a warning that names one', () => {
      const stored = { prefs: '{"size":2}', open: 'false', count: '1', nobody: 'a', list: '[]' }
      for (const [name, text] of Object.entries(stored)) cookies.set(name, text)
      mountOne('prefs', () => ({ default: () => ({ size: 1 }) }))
      mountDraft('open', () => ({ default: true }))
      mountMany([defineCookie('count', { default: 0 })])
      mountOne('nobody', () => ({ default: null }))
      cookies.get(defineCookie('list', { default: [] }))
      expect(warnings.take()).toEqual(
        ['"prefs".*json', '"open".*boolean', '"count".*number', '"list".*json'].map((words) =>
          expect.stringMatching(words),
        ),
      )
    })

    test('a function as the default is not called while a text cookie is there', () => {
      const make = vi.fn(() => 'made')
      cookies.set('id', '1234')
      expect(mountOne('id', () => ({ default: make })).shown()).toBe('1234')
      expect(cookies.get(defineCookie('id', { default: make }))).toBe('1234')
      expect(make).not.toHaveBeenCalled()
    })

    test('writing what is not text, with no codec, says that it needs one', async () => {
      const probe = mountOne('open')
      await settle(() => expect(() => probe.set(true)).toThrow(/"open".*needs a codec/))
    })

    test('any render sees a write that no signal has told of', async () => {
      const probes = [mountOne('in'), mountMany(['in']), mountMany()]
      // Each in turn, so that none gains from another's reading.
      for (const [index, probe] of probes.entries()) {
        const before = probe.renders()
        document.cookie = `in=${index}; Path=/`
        await settle(probe.forceRender)
        expect(probe.texts()[before]).toContain(`"${index}"`)
      }
    })

    test('a removal is gone at once, 100 times of 100', async () => {
      const probe = mountOne('a')
      await settle(() => {
        for (let round = 0; round < 100; round++) {
          probe.set('1')
          probe.remove()
          expect(document.cookie).toBe('')
        }
      })
    })

    test('an inline default keeps its identity', async () => {
      const probe = mountOne('list', () => ({ codec: json(), default: [] }))
      const value = probe.value()
      await probe.rerender('list')
      expect(probe.value()).toBe(value)
    })

    test("a component that mounts after a script's write shows it, and the rest follow", async () => {
      const first = mountOne('x')
      document.cookie = 'x=1'
      let second
      await settle(() => (second = mountOne('x')))
      expect(second.history()[0]).toBe('1')
      expect(first.shown()).toBe('1')
    })

    test("a new name gives that cookie's value in the very next render", async () => {
      cookies.set('left', 'L')
      cookies.set('right', 'R')
      const probe = mountOne('left')
      const before = probe.renders()
      await probe.rerender('right')
      expect(new Set(probe.history().slice(before))).toEqual(new Set(['R']))

      const renders = probe.renders()
      await settle(() => cookies.set('left', 'L2'))
      expect(probe.renders()).toBe(renders)
      await settle(() => probe.set('R2'))
      expect([probe.shown(), cookies.get('left')]).toEqual(['R2', 'L2'])
    })

    test('an expired cookie gives way to the default', async () => {
      vi.useFakeTimers()
      const probe = mountOne('otp', () => ({ default: 'none', expires: 2 / 86_400 }))
      await settle(() => probe.set('1'))
      expect(probe.shown()).toBe('1')
      await settle(() => vi.advanceTimersByTime(2250))
      expect(probe.shown()).toBe('none')
    })

    test('a refused or declined write is never shown', async () => {
      cookies.set('draft', 'old')
      const probe = mountOne('draft')
      const foreign = mountOne('draft', () => ({ domain: 'example.test' }))
      await settle(() => expect(() => probe.set('é'.repeat(700))).toThrow(withCode('too-large')))
      await settle(() => foreign.set('new'))
      expect(new Set([...probe.history(), ...foreign.history()])).toEqual(new Set(['old']))
      expect(warnings.take()).toEqual([expect.stringMatching(/"draft" has a domain/)])
    })

    test("removal carries the hook's attributes", async () => {
      goTo('http://localhost/app/page')
      const probe = mountOne('a', () => ({ path: '/app' }))
      await settle(() => probe.set('1'))
      expect(probe.shown()).toBe('1')
      await settle(() => probe.remove())
      expect(document.cookie).toBe('')
    })

    test('each write gets the lifetime of its value', async () => {
      const lines = spyOnWrites()
      const probe = mountOne('a', () => ({ lifetime: (text) => ({ maxAge: text.length }) }))
      await settle(() => probe.set('three'))
      expect(lines()).toEqual(['a=three; Path=/; Max-Age=5'])
    })

    test('mounting, a change from elsewhere and unmounting write nothing', async () => {
      document.cookie = 'prefs=corrupt'
      const lines = spyOnWrites()
      const probe = mountOne('prefs', () => ({ codec: json(), default: { size: 1 } }))
      expect(probe.shown()).toEqual({ size: 1 })
      document.cookie = 'prefs={"size":3}'
      await settle(cookies.refresh)
      expect(probe.shown()).toEqual({ size: 3 })
      cleanup()
      expect(lines()).toEqual(['prefs={"size":3}'])
      expect(warnings.take()).toEqual([expect.stringContaining('its codec rejects')])
    })

    test('takes a definition, with options over it, and follows update and clear', async () => {
      const probe = mountOne(visits, () => ({ default: 10 }))
      expect(probe.shown()).toBe(10)
      await settle(() => cookies.update(visits, (n) => n + 1))
      expect(probe.shown()).toBe(1)
      await settle(() => expect(() => probe.set('many')).toThrow(withCode('invalid-value')))
      await settle(() => cookies.clear())
      expect(probe.shown()).toBe(10)
    })

    test('leaves no timer after the last unmount', () => {
      vi.useFakeTimers()
      mountOne('a')
      mountMany()
      expect(vi.getTimerCount()).toBe(1)
      cleanup()
      expect(vi.getTimerCount()).toBe(0)
    })

    test('renders where document.cookie throws', () => {
      blockCookies()
      expect(mountOne('a', () => ({ default: 'none' })).shown()).toBe('none')
      expect(mountMany().shown()).toEqual({})
    })

    test('uses a provided jar, and outside hydration ignores initial', async () => {
      const jar = createMemoryJar({ a: 'live' })
      const probe = mountOne('a', undefined, { jar, initial: { a: 'served' } })
      expect(probe.history()[0]).toBe('live')
      await settle(() => probe.set('2'))
      expect([jar.get('a'), document.cookie]).toEqual(['2', ''])
    })
  })

  test.each([
    ['useCookie', mountOne],
    ['useCookieDraft', mountDraft],
    ['useCookies', (cookie) => mountMany([cookie])],
  ])('%s warns of a stored value that the schema rejects', (_, mount) => {
    cookies.set('cart', '[{"qty":120}]')
    const codec = json(z.array(z.object({ qty: z.number().max(99) })))
    mount(defineCookie('cart', { codec, default: [] }))
    expect(warnings.take()).toEqual([expect.stringMatching(/"cart".*rejects at 0\.qty/)])
  })

  describe('useCookieDraft', () => {
    const state = (probe) => [probe.shown(), probe.error()?.code, document.cookie]

    test('shows what the cookie refuses, and stores what it takes', async () => {
      const [probe, plain] = [mountDraft(visits), mountOne(visits)]
      await settle(() => probe.set(2))
      expect(state(probe)).toEqual([2, undefined, 'visits=2'])
      await settle(() => probe.set(''))
      expect([...state(probe), plain.shown()]).toEqual(['', 'invalid-value', 'visits=2', 2])
      await settle(() => probe.set(2))
      expect(state(probe)).toEqual([2, undefined, 'visits=2'])
      await settle(() => probe.set(undefined))
      expect(state(probe)).toEqual([0, undefined, ''])
    })

    test('a change from elsewhere replaces it, and it does not come back', async () => {
      cookies.set(visits, 1)
      const probe = mountDraft(visits)
      await settle(() => probe.set(''))
      await settle(() => cookies.set('other', '1') && cookies.remove('other'))
      expect(probe.shown()).toBe('')
      for (const count of [5, 1]) {
        await settle(() => cookies.set(visits, count))
        expect(state(probe)).toEqual([count, undefined, `visits=${count}`])
      }
    })

    test.for([
      ['a new value', 1, (cookie) => cookies.set(cookie, 10), [10, undefined, 'visits=10']],
      ['the last value', 10, (cookie) => cookies.set(cookie, 10), [10, undefined, 'visits=10']],
      ['a removal', 1, (cookie) => cookies.remove(cookie), [0, undefined, '']],
    ])('shows %s that a listener answers with', async ([, start, answer, wanted], context) => {
      cookies.set(visits, start)
      const probe = mountDraft(visits)
      context.onTestFinished(cookies.subscribe(visits, ({ value }) => value > 10 && answer(visits)))
      await settle(() => probe.set(99))
      expect(state(probe)).toEqual(wanted)
    })

    test('keeps what was typed where the codec gives another text each time', async () => {
      let nonce = 0
      const codec = {
        format: (text) => `${nonce++}:${text}`,
        parse: (text) => text.split(':')[1].trim(),
      }
      const probe = mountDraft('a', () => ({ codec, default: '' }))
      await settle(() => probe.set('two '))
      expect(probe.shown()).toBe('two ')
    })

    test('keeps what was typed where the codec stamps the value, after a change that it had missed', async () => {
      let stamp = 0
      const format = (value) => JSON.stringify({ ...value, at: stamp++ })
      const { parse } = json(z.object({ name: z.string().trim(), at: z.number() }))
      cookies.set('a', '{"name":"","at":0}')
      const probe = mountDraft('a', () => ({ codec: { parse, format } }))
      await settle(() => {
        document.cookie = 'a={"name":"one","at":0}; Path=/'
        probe.set({ name: 'two ' })
      })
      expect(probe.shown()).toEqual({ name: 'two ' })
    })

    test.for([
      ['the same value', (form) => form, { name: 'two ' }],
      ['another field', (form) => ({ ...form, size: 3 }), { name: 'two ', size: 3 }],
    ])(
      'keeps what was typed where a listener answers with %s',
      async ([, answer, wanted], context) => {
        const codec = json(z.looseObject({ name: z.string().trim() }))
        const form = defineCookie('form', { codec })
        const probe = mountDraft(form)
        context.onTestFinished(
          cookies.subscribe(form, ({ value }) => cookies.set(form, answer(value))),
        )
        await settle(() => probe.set({ name: 'two ' }))
        expect(probe.shown()).toEqual(wanted)
      },
    )

    test('keeps what was typed where a schema changes it', async () => {
      const probe = mountDraft('a', () => ({ codec: json(z.string().trim()), default: '' }))
      await settle(() => probe.set('two '))
      expect([probe.shown(), probe.error()]).toEqual(['two ', undefined])
    })

    test.each(refusals)('its error has the issues of %s', async (_, codec, value, issues) => {
      const probe = mountDraft('a', () => ({ codec }))
      await settle(() => probe.set(value))
      expect([probe.shown(), probe.error().issues]).toEqual([value, issues])
    })

    test('a value whose lifetime has passed is shown, and the cookie keeps its last', async () => {
      const lifetime = (year) => ({ expires: new Date(Date.UTC(year, 0)) })
      const probe = mountDraft('until', () => ({ codec: number(), lifetime }))
      await settle(() => probe.set(2999))
      await settle(() => probe.set(299))
      expect(state(probe)).toEqual([299, 'declined', 'until=2999'])
    })

    test('too large a value and a declined one are errors too', async () => {
      const [probe, foreign] = [
        mountDraft('a'),
        mountDraft('b', () => ({ domain: 'example.test' })),
      ]
      await settle(() => (probe.set('x'.repeat(5000)), foreign.set('typed')))
      expect([probe.error().code, state(foreign)]).toEqual(['too-large', ['typed', 'declined', '']])
      expect(warnings.take()).toHaveLength(1)
    })

    test('a new name starts from that cookie, in a provided jar', async () => {
      const jar = createMemoryJar()
      const probe = mountDraft('a', () => ({ codec: number(), default: 0 }), { jar })
      await settle(() => probe.set(''))
      await probe.rerender('b')
      expect(state(probe)).toEqual([0, undefined, ''])
      await settle(() => probe.set(3))
      expect({ ...jar.getAll() }).toEqual({ b: '3' })
    })
  })

  describe('useCookies', () => {
    test('with no list, follows every cookie', async () => {
      cookies.set('a', '1')
      const probe = mountMany()
      await settle(() => probe.set('constructor', '2'))
      expect(probe.shown()).toEqual({ a: '1', constructor: '2' })
      await settle(() => probe.remove('a'))
      expect(probe.shown()).toEqual({ constructor: '2' })
      document.cookie = 'c=3'
      await settle(() => probe.refresh())
      expect(probe.shown()).toEqual({ constructor: '2', c: '3' })
    })

    test('with a list, renders only for those, and follows a new list', async () => {
      const probe = mountMany(['a', 'b'])
      const renders = probe.renders()
      await settle(() => cookies.set('c', '3'))
      expect(probe.renders()).toBe(renders)
      await settle(() => cookies.set('b', '2'))
      expect(probe.shown()).toEqual({ b: '2' })
      await probe.rerender(['c'])
      expect(probe.shown()).toEqual({ c: '3' })
    })

    test('an equal list keeps the record', async () => {
      cookies.set('a', '1')
      const probe = mountMany(['a'])
      const value = probe.value()
      await probe.rerender(['a'])
      expect(probe.value()).toBe(value)
    })

    test('types each definition, and keeps one value while another changes', async () => {
      const prefs = defineCookie('prefs', { codec: json(), default: { size: 1 } })
      const probe = mountMany([prefs, visits, 'lang'])
      const before = probe.value().prefs
      await settle(() => probe.set(visits, 5))
      expect(probe.shown()).toEqual({ prefs: { size: 1 }, visits: 5 })
      expect(probe.value().prefs).toBe(before)
    })

    test('uses a provided jar', () => {
      expect(mountMany(undefined, { jar: createMemoryJar({ a: '1' }) }).shown()).toEqual({ a: '1' })
    })
  })

  return warnings
}
