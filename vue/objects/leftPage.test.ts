// A ref whose scope has ended hears of no change, but the app may still edit its objects.
import { cookies, defineCookie, json } from 'livejar'
import { useCookie, useCookieDraft } from 'livejar/vue'
import { describe, expect, test } from 'vitest'
import { effectScope, reactive, ref } from 'vue'
import { z } from 'zod'
import { collectWarnings, resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'

resetPageAfterEach()
const warnings = collectWarnings()

const cart = defineCookie('cart', { codec: json(), default: [] })
const product = (id) => ({ id, stock: 5 })

/** Runs a page, and leaves it. */
function visit(page) {
  const scope = effectScope()
  const result = scope.run(page)
  scope.stop()
  return result
}

describe.each([
  ['useCookie', useCookie],
  ['useCookieDraft', (cookie) => useCookieDraft(cookie).draft],
])('%s', (_, use) => {
  test("an edit of an earlier page's product keeps what later pages have added", () => {
    const catalogue = reactive([1, 2, 3].map(product))
    for (const each of catalogue) visit(() => use(cart).value.push(each))
    const lines = spyOnWrites()
    catalogue[0].stock = 4
    expect([cookies.get(cart), lines().length]).toEqual([catalogue, 1])
    catalogue[1].stock = 3
    catalogue[0].stock = 2
    expect([cookies.get(cart), lines().length]).toEqual([catalogue, 3])
  })

  test('one edit makes one write, however many pages have held the object', () => {
    const shared = reactive(product(1))
    for (let page = 0; page < 30; page++) {
      cookies.set(cart, [])
      visit(() => use(cart).value.push(shared))
    }
    const lines = spyOnWrites()
    shared.stock = 4
    expect([cookies.get(cart), lines().length]).toEqual([[shared], 1])
  })

  test('a removed cookie stays gone, even where its default has the edited row', () => {
    const list = defineCookie('list', { codec: json(), default: [1, 2].map(product) })
    cookies.set(list, [1, 2, 3].map(product))
    const rows = visit(() => use(list).value)
    cookies.remove(list)
    for (const row of rows) row.stock = 0
    expect(document.cookie).toBe('')
    expect(warnings.take()).toEqual([expect.stringMatching(/"list".*is not stored/)])
  })

  test.each([
    ['no longer has the row', '[{"id":2,"stock":5}]'],
    ['has changed the row', '[ {"id":1,"stock":9} ]'],
    ['has text that its codec refuses', '[{"id":'],
  ])('a cookie that %s is not written, and a development build says so', (_, text) => {
    cookies.set(cart, [product(1)])
    const [row] = visit(() => use(cart).value)
    cookies.set('cart', text)
    row.stock = 0
    expect(cookies.get('cart')).toBe(text)
    expect(warnings.take()).toContainEqual(expect.stringMatching(/"cart".*is not stored/))
  })

  test('a push to a list that another page has replaced gets a warning too', () => {
    const board = defineCookie('board', { codec: json(), default: { open: [1], done: [] } })
    const { open, done } = visit(() => use(board).value)
    cookies.set(board, { open: [1], done: [2] })
    done.push(open.shift())
    expect(warnings.take()).toEqual([expect.stringMatching(/"board".*is not stored/)])
  })

  test('an edit goes to the cookie that the page had, though its name has changed since', () => {
    const name = ref('first')
    const rows = visit(() => use(() => ({ ...cart, name: name.value })).value)
    name.value = 'second'
    rows.push(1)
    expect(document.cookie).toBe('first=[1]')
  })

  test("a listener's edit in answer to such a write is stored too", (context) => {
    cookies.set(cart, [product(1)])
    const [row] = visit(() => use(cart).value)
    context.onTestFinished(cookies.subscribe(cart, () => (row.isLow = row.stock < 2)))
    row.stock = 1
    expect(cookies.get(cart)).toEqual([{ id: 1, stock: 1, isLow: true }])
  })
})

test("an edit that does not fit is taken back, and the other page's change stays", () => {
  cookies.set(cart, [product(1)])
  const lines = visit(() => useCookie(cart))
  const [row] = lines.value
  cookies.set(cart, [1, 2].map(product))
  expect(() => (row.note = 'x'.repeat(5000))).toThrow('over the limit')
  expect([lines.value, cookies.get(cart)]).toEqual(Array(2).fill([1, 2].map(product)))
  warnings.take()
})

test('a refused draft gives way to the change that it has missed', () => {
  const guests = defineCookie('guests', { codec: json(z.array(z.object({ name: z.string() }))) })
  cookies.set(guests, [{ name: 'a' }])
  const rows = visit(() => useCookieDraft(guests).draft.value)
  rows.unshift({ name: 7 })
  cookies.set(guests, [{ name: 'a' }, { name: 'b' }])
  rows[0].name = 'c'
  expect(cookies.get(guests)).toEqual([{ name: 'a' }, { name: 'b' }])
  warnings.take()
})
