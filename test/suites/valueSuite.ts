import { cookies, createMemoryJar, defineCookie, json } from 'livejar'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { blockCookies, collectWarnings, resetPageAfterEach, spyOnWrites } from '../helpers/page.ts'

const schema = z.array(z.object({ id: z.number(), qty: z.number().max(99) }))
export const cart = defineCookie('cart', { codec: json(schema), default: [] })

export const linesOf = (...quantities) => quantities.map((qty, id) => ({ id, qty }))
const quantityOf = (lines, id) => lines.find((line) => line.id === id)?.qty ?? 0

/**
 * What both bindings' `useCookieValue` do.
 *
 * `mount({ cookie, select?, id?, provided? })` renders a component that shows `select(value, id)` as JSON,
 * and returns a probe of it. `mountCart(select)` renders a card for each line of `cart`, which shows
 * `select(lines, id)`. `readOwn(cookie)` gives what `useCookie` does.
 */
export function valueSuite({ mount, mountCart, readOwn, settle, cleanup }) {
  resetPageAfterEach()
  const warnings = collectWarnings()
  afterEach(cleanup)

  test('follows a cookie by its name, and writes nothing', async () => {
    const lines = spyOnWrites()
    const probe = mount({ cookie: 'lang' })
    await settle(() => cookies.set('lang', 'fr'))
    await settle(() => cookies.set('other', '1'))
    expect([probe.history(), lines().length]).toEqual([[undefined, 'fr'], 2])
  })

  test('an expired cookie gives way to the default, and no timer outlasts the component', async () => {
    vi.useFakeTimers()
    cookies.set(cart, linesOf(1), { expires: 2 / 86_400 })
    const probe = mount({ cookie: cart })
    await settle(() => vi.advanceTimersByTime(2250))
    expect(probe.history()).toEqual([linesOf(1), []])
    cleanup()
    expect(vi.getTimerCount()).toBe(0)
  })

  test('of 30 cards, only the changed one renders, and the schema runs as often as for one', async () => {
    const check = vi.fn(() => true)
    const cookie = { ...cart, codec: json(schema.refine(check)) }
    cookies.set(cart, linesOf(1, 1, 1))
    const cards = Array.from({ length: 30 }, (_, id) => mount({ cookie, select: quantityOf, id }))
    check.mockClear()
    await settle(() => cookies.set(cart, linesOf(1, 2, 1)))
    expect(cards.flatMap((card, id) => (card.history().length > 1 ? [id] : []))).toEqual([1])
    expect([cards[1].shown(), check.mock.calls.length]).toEqual([2, 1])
    await cards[0].rerender({ id: 1 })
    expect([cards[0].shown(), check.mock.calls.length]).toEqual([2, 1])
  })

  test.each([
    ['a list', (lines) => lines.map(({ id }) => id)],
    ['an object', (lines) => ({ count: lines.length })],
    ['a part of the value', (lines) => lines[0]],
    ['a Set', (lines) => new Set(lines.map(({ id }) => id))],
    ['a Date', (lines) => new Date(lines.length)],
    ['NaN', () => NaN],
  ])('%s with the same content causes no render, and keeps its identity', async (_, select) => {
    cookies.set(cart, linesOf(1, 1))
    const probe = mount({ cookie: cart, select })
    await settle(() => cookies.set(cart, linesOf(1, 2)))
    expect(probe.history()).toHaveLength(1)
    await probe.rerender({ id: 7 })
    expect(probe.history()[1]).toBe(probe.history()[0])
  })

  test.each([
    ['as the result', (form) => form, (result) => result],
    ['inside it', (form) => ({ forms: [form] }), (result) => result.forms[0]],
  ])("an object of the app's %s is never swapped for an equal one", async (_, wrap, unwrap) => {
    const forms = { billing: { street: '' }, shipping: { street: '' } }
    cookies.set('step', 'billing')
    const probe = mount({ cookie: 'step', select: (step, id) => wrap(forms[id ?? step]) })
    await settle(() => cookies.set('step', 'shipping'))
    expect(unwrap(probe.history().at(-1))).toBe(forms.shipping)
    await probe.rerender({ id: 'billing' })
    expect(unwrap(probe.history().at(-1))).toBe(forms.billing)
    await settle(() => cookies.set('step', 'done'))
    expect(probe.history()).toHaveLength(3)
  })

  test('nor does a Set in the value, if it holds the same', async () => {
    const parse = (text) => ({ letters: new Set(text) })
    const cookie = defineCookie('word', { codec: { parse, format: String } })
    cookies.set('word', 'ab')
    const probe = mount({ cookie })
    await settle(() => cookies.set('word', 'aab'))
    expect(probe.history()).toEqual([{ letters: new Set('ab') }])
  })

  test('another order of keys is a change', async () => {
    const cookie = defineCookie('ranks', { codec: json() })
    cookies.set(cookie, { a: 1, b: 1 })
    const probe = mount({ cookie })
    await settle(() => cookies.set(cookie, { b: 1, a: 1 }))
    expect(Object.keys(probe.shown())).toEqual(['b', 'a'])
  })

  test('a result that never equals the last renders once for a change', async () => {
    const probe = mount({ cookie: 'a', select: (text) => new URL(`http://localhost/${text}`) })
    await settle(() => cookies.set('a', 'b'))
    expect(probe.history().map(({ pathname }) => pathname)).toEqual(['/undefined', '/b'])
  })

  test('a new prop or cookie gives its result in the very next render', async () => {
    const saved = { ...cart, name: 'saved' }
    cookies.set(cart, linesOf(1, 2))
    cookies.set(saved, linesOf(3, 4))
    const probe = mount({ cookie: cart, select: quantityOf, id: 0 })
    await probe.rerender({ id: 1 })
    await probe.rerender({ cookie: saved })
    await settle(() => cookies.set(cart, linesOf(8, 8)))
    await settle(() => cookies.set(saved, linesOf(3, 5)))
    await probe.rerender({ cookie: { ...cart, name: 'none', default: linesOf(6, 6) } })
    await probe.rerender({ cookie: { ...cart, name: 'none', default: linesOf(7, 7) } })
    expect(probe.history()).toEqual([1, 2, 4, 5, 6, 7])
  })

  test('any render sees a write that no signal has told of, and the rest follow', async () => {
    const [probe, other] = [mount({ cookie: 'a' }), mount({ cookie: 'a' })]
    document.cookie = 'a=1; Path=/'
    await settle(() => probe.rerender({ id: 1 }))
    expect([probe.history()[1], other.shown()]).toEqual(['1', '1'])
  })

  describe('a selector that throws for a row that has gone', () => {
    const strictly = (lines, id) => lines.find((line) => line.id === id).qty

    test.each([
      ['a write', () => cookies.set(cart, linesOf(5)), '5'],
      ['a removal', () => cookies.remove(cart), ''],
    ])('does not crash its card after %s', async (_, change, wanted) => {
      cookies.set(cart, linesOf(1, 2))
      const view = mountCart(strictly)
      await settle(change)
      expect([view.text(), view.errors]).toEqual([wanted, []])
    })

    test("does not crash it where the card's own render is the first to see the change", async () => {
      cookies.set(cart, linesOf(1, 2))
      const view = mountCart(strictly)
      document.cookie = `cart=${JSON.stringify(linesOf(5))}; Path=/`
      await view.renderCard(1)
      await settle(() => {})
      expect([view.text(), view.errors]).toEqual(['5', []])
    })

    test.each([true, false])(
      'is reported where the card stays. Signalled: %s',
      async (isSignalled) => {
        cookies.set(cart, linesOf(1))
        const view = mountCart((lines, id) => (lines[id].qty > 1 ? lines.no.such : 1))
        document.cookie = `cart=${JSON.stringify(linesOf(2))}; Path=/`
        await (isSignalled ? settle(cookies.refresh) : view.renderCard(0))
        await settle(() => {})
        expect(view.errors[0]).toBeInstanceOf(TypeError)
        warnings.take()
      },
    )
  })

  describe('the value', () => {
    test('is one for all readers, frozen, and shares nothing with useCookie or the jar', () => {
      cookies.set(cart, linesOf(1))
      const before = readOwn(cart)
      const [one, other] = [1, 2].map(() => mount({ cookie: cart }).history()[0])
      expect(one).toBe(other)
      expect([one, one[0]].map(Object.isFrozen)).toEqual([true, true])
      for (const own of [before, readOwn(cart), cookies.get(cart)]) {
        expect([own, own[0]].map(Object.isFrozen)).toEqual([false, false])
      }
    })

    const own = () => ({ tags: ['a'] })
    test.each([
      ['a default', (own) => ({ codec: json(), default: own }), undefined],
      ["a default function's result", (own) => ({ codec: json(), default: () => own }), undefined],
      ["a schema's fallback", (own) => ({ codec: json(z.never().catch(own)) }), '1'],
    ])('is a frozen copy of %s', (_, optionsWith, text) => {
      const object = own()
      if (text) cookies.set('a', text)
      const [value] = mount({ cookie: defineCookie('a', optionsWith(object)) }).history()
      expect(value).toEqual(own())
      expect([value, value.tags].map(Object.isFrozen)).toEqual([true, true])
      expect([object, object.tags].map(Object.isFrozen)).toEqual([false, false])
    })

    test("has a codec's constants and instances as they are", () => {
      const plan = own()
      const parse = () => ({
        plan,
        list: [plan.tags],
        made: new (class {
          parts = []
        })(),
      })
      cookies.set('a', 'pro')
      const [value] = mount({
        cookie: defineCookie('a', { codec: { parse, format: String } }),
      }).history()
      expect([value.plan === plan, value.list[0] === plan.tags]).toEqual([true, true])
      expect([value, value.list].map(Object.isFrozen)).toEqual([true, true])
      expect([plan, plan.tags, value.made, value.made.parts].some(Object.isFrozen)).toBe(false)
    })

    test('is frozen, and what a selector adds is not', () => {
      const extra = own()
      const [result] = mount({ cookie: cart, select: (lines) => [lines, extra] }).history()
      expect([result, ...result].map(Object.isFrozen)).toEqual([false, true, false])
    })
  })

  test('a rejected value reads as the default, with a warning', () => {
    cookies.set('cart', '[{"id":0,"qty":120}]')
    expect(mount({ cookie: cart }).shown()).toEqual([])
    expect(warnings.take()).toEqual([expect.stringMatching(/"cart".*rejects at 0\.qty/)])
  })

  test('a default that differs each time gets a warning, and stays as it was first made', async () => {
    const probe = mount({ cookie: defineCookie('id', { default: () => crypto.randomUUID() }) })
    await probe.rerender({ id: 1 })
    expect(new Set(probe.history()).size).toBe(1)
    expect(warnings.take()).toEqual([expect.stringMatching('"id".*made once')])
  })

  test('uses a provided jar, and outside hydration ignores initial', async () => {
    const jar = createMemoryJar({ a: 'live' })
    const probe = mount({ cookie: 'a', provided: { jar, initial: { a: 'served' } } })
    await settle(() => (jar.set('a', '2'), cookies.set('a', 'page')))
    expect(probe.history()).toEqual(['live', '2'])
  })

  test('renders where document.cookie throws', () => {
    blockCookies()
    expect(mount({ cookie: cart }).shown()).toEqual([])
  })

  return warnings
}
