import { cookies, createMemoryJar, defineCookie, json, number, oneOf } from 'livejar'
import { createServerJar } from 'livejar/server'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { collectWarnings, resetPageAfterEach } from '../../test/helpers/page.ts'

resetPageAfterEach()
const warnings = collectWarnings()

const lines = z.array(z.object({ note: z.string(), qty: z.number().max(99, 'Too many') }))
const STORED = '[{"note":"secret","qty":1},{"note":"secret","qty":120}]'

test.each([
  ['Zod', json(lines)],
  ['Valibot', json(v.array(v.object({ qty: v.pipe(v.number(), v.maxValue(99, 'Too many')) })))],
  ['a codec that throws', { ...json(), parse: (text) => lines.parse(JSON.parse(text)) }],
])('a value that %s rejects gets one warning, with the path and no more', (_, codec) => {
  const cart = defineCookie('cart', { codec, default: [] })
  for (const text of [STORED, '[7]', '{']) {
    cookies.set('cart', text)
    expect(cookies.get(cart)).toEqual([])
  }
  const logged = warnings.take()
  expect(logged).toEqual([expect.stringMatching(/"cart".* at 1\.qty,.*next write erases.*catch/)])
  expect(logged[0]).not.toMatch(/secret|120|Too many/)
})

test.each([
  ['a memory jar', (cart) => createMemoryJar({ cart: STORED }).get(cart)],
  ['a server jar', (cart) => createServerJar(`cart=${encodeURIComponent(STORED)}`).get(cart)],
  ['update', (cart) => createMemoryJar({ cart: STORED }).update(cart, () => undefined)],
])('%s warns too, and runs the schema once', async (_, read) => {
  const check = vi.fn(() => false)
  await read(defineCookie('cart', { codec: json(z.any().refine(check)) }))
  expect([warnings.take().length, check.mock.calls.length]).toEqual([1, 1])
})

test.each([
  [json(), '"abc"'],
  [number(), 'ten'],
  [oneOf('ltr', 'rtl'), 'RTL'],
])('text in another format gets the remedy for that: %#', (codec, stored) => {
  // This refusal's path belongs to no other.
  expect(() => cookies.set(defineCookie('a', { codec: json(lines) }), [{}])).toThrow()
  document.cookie = `tok=${stored}`
  expect(cookies.get(defineCookie('tok', { codec }))).toBeUndefined()
  expect(warnings.take()).toEqual([expect.stringMatching(/"tok".*rejects, so.*rawEncoding/)])
})

test("the path leaves out a record's key that may be private", () => {
  const codec = json(z.record(z.string(), z.object({ line2: z.string() })))
  createMemoryJar({ a: '{"ann@example.com":{"line2":7}}' }).get(defineCookie('a', { codec }))
  expect(warnings.take()).toEqual([expect.stringContaining('rejects at *.line2,')])
})

test('an absent or empty cookie, and a value that the schema repairs, get no warning', () => {
  const jar = createMemoryJar({ empty: '', cart: STORED })
  for (const name of ['absent', 'empty']) jar.get(defineCookie(name, { codec: json(lines) }))
  jar.get(defineCookie('cart', { codec: json(lines.catch([])) }))
  expect(warnings.take()).toEqual([])
})
