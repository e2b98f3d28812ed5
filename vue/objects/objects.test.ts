// Objects in a cookie are handles for edits. Each program runs on a plain ref too, for the right result.
import { cleanup, fireEvent, render } from '@testing-library/vue'
import { cookies, defineCookie, json } from 'livejar'
import { useCookie, useCookieDraft } from 'livejar/vue'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { nextTick, ref, toRaw, watch, watchEffect } from 'vue'
import { z } from 'zod'
import { collectGarbage } from '../../test/helpers/collectGarbage.ts'
import { collectWarnings, resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'
import { threeRows, writeElsewhere } from '../../test/helpers/rows.ts'
import { inScope } from '../../test/helpers/vueScope.ts'

resetPageAfterEach()
collectWarnings()
afterEach(cleanup)

const blank = () => ({ title: '', tags: [] })
// A plain ref would edit this, so it is given a fresh object in its place.
const BLANK = blank()
const hooks = { useCookie, useCookieDraft: (cookie) => useCookieDraft(cookie).draft }

describe.each(Object.keys(hooks))('%s', (hook) => {
  /** Runs `program` on plain refs and on cookies, which must then show and store the same. */
  async function expectAsPlain(context, defaults, program) {
    const each = (make) =>
      Object.fromEntries(Object.keys(defaults).map((name) => [name, make(name)]))
    const define = (name) => defineCookie(name, { codec: json(), default: defaults[name] })
    const plain = each((name) => ref(defaults[name]()))
    const live = each((name) => inScope(context, () => hooks[hook](define(name))))
    const onPlain = {
      isPlain: true,
      reset: (name) => (plain[name].value = defaults[name]()),
      another: (name) => plain[name],
    }
    const onCookies = {
      reset: (name) => (live[name].value = null),
      another: (name) => useCookie(define(name)),
    }
    const results = []
    for (const run of [() => program(plain, onPlain), () => program(live, onCookies)]) {
      results.push(await inScope(context, run))
      await nextTick()
    }
    const wanted = each((name) => plain[name].value)
    expect(each((name) => live[name].value)).toEqual(wanted)
    expect(each((name) => cookies.get(define(name)))).toEqual(wanted)
    expect(results[1]).toEqual(results[0])
  }

  test.for([
    ['a fresh object', ({ form }) => (form.value = blank())],
    ['a removal', (_, { reset }) => reset('form')],
    ['a constant', ({ form }, { isPlain }) => (form.value = isPlain ? blank() : BLANK)],
    [
      'a spread constant',
      ({ form }, { isPlain }) => (form.value = isPlain ? blank() : { ...BLANK }),
    ],
  ])('a saved todo stays as it is after the form is reset by %s', ([, clear], context) =>
    expectAsPlain(context, { form: blank, todos: () => [] }, (refs, tools) => {
      const { form, todos } = refs
      // The second and third are saved blank, so their reset leaves the text as it is.
      for (const title of ['one', '', '']) {
        form.value.title = title
        todos.value.push(form.value)
        clear(refs, tools)
      }
      form.value.tags.push('work')
    }),
  )

  test('two places that held one object are parted by a copy', (context) =>
    expectAsPlain(context, { order: () => ({ billing: { city: 'Oslo' } }) }, ({ order }) => {
      const { billing } = order.value
      order.value = { ...order.value, shipping: billing }
      order.value = { ...order.value, shipping: { ...billing } }
      order.value.shipping.city = 'Rome'
    }))

  test('an edit through the raw variable is stored, though another ref answers the first write', (context) =>
    expectAsPlain(context, { cart: () => ({ count: 0 }) }, ({ cart }, { another }) => {
      const other = another('cart')
      watch(
        () => other.value.shoes,
        () => other.value.count++,
      )
      const shoes = (cart.value.shoes ??= [])
      shoes.push('red')
    }))

  test.for([
    ['a constant', () => BLANK, 2],
    ['null', () => null, 52],
    ['a fresh object', blank, 52],
  ])('a watcher that always assigns %s comes to rest', async ([, make, most], context) => {
    const form = use(context, { default: blank })
    const answer = vi.fn(() => (form.value = make()))
    inScope(context, () => watch(form, answer))
    form.value = { title: 'one', tags: ['a'] }
    await new Promise(setImmediate)
    expect(form.value).toEqual(blank())
    expect(answer.mock.calls.length).toBeLessThanOrEqual(most)
  })

  test.for([1, 2])(
    '%i async watchers that assign an equal value come to rest',
    async (count, context) => {
      vi.useFakeTimers()
      const cart = use(context, { default: [] })
      const reprice = vi.fn(
        (lines) =>
          new Promise((resolve) =>
            setTimeout(
              resolve,
              200,
              lines.map((line) => ({ ...line, price: 5 })),
            ),
          ),
      )
      for (let index = 0; index < count; index++) {
        inScope(context, () =>
          watch(cart, async (lines) => (cart.value = await reprice(lines)), { deep: true }),
        )
      }
      cart.value.push({ id: 1 })
      await vi.advanceTimersByTimeAsync(15_000)
      reprice.mockClear()
      await vi.advanceTimersByTimeAsync(15_000)
      expect([reprice.mock.calls.length, cookies.get('c')]).toEqual([0, '[{"id":1,"price":5}]'])
    },
  )

  test('a poll that assigns equal answers goes on waking its watcher', async (context) => {
    vi.useFakeTimers()
    const [status, onAnswer] = [use(context, { default: {} }), vi.fn()]
    inScope(context, () => watch(status, onAnswer))
    for (let poll = 0; poll < 100; poll++) {
      status.value = { isUp: true }
      await vi.advanceTimersByTimeAsync(2000)
    }
    expect(onAnswer).toHaveBeenCalledTimes(100)
  })

  test('a watcher that polls each second goes on until its job is done', async (context) => {
    vi.useFakeTimers()
    const job = use(context, { default: {} })
    let polls = 0
    const poll = () => (job.value = { isDone: ++polls === 70 })
    inScope(context, () => watch(job, ({ isDone }) => isDone || setTimeout(poll, 1000)))
    poll()
    await vi.advanceTimersByTimeAsync(100_000)
    expect([polls, job.value]).toEqual([70, { isDone: true }])
  })

  test('an edit and then an equal assignment wake a watcher, however often', (context) =>
    expectAsPlain(context, { form: blank }, async ({ form }) => {
      let runs = 0
      watch(form, () => runs++)
      for (let key = 0; key < 60; key++) {
        form.value.title += 'a'
        form.value = { ...form.value }
        await nextTick()
      }
      return runs
    }))

  test('sixty blank forms that are saved in a row stay apart', (context) =>
    expectAsPlain(context, { form: () => ({}), rows: () => [] }, async ({ form, rows }) => {
      for (let click = 0; click < 60; click++) {
        rows.value.push(form.value)
        form.value = {}
        await nextTick()
      }
      form.value.title = 'next'
    }))

  test('an effect that edits the value does not depend on the rest of it', (context) =>
    expectAsPlain(context, { seen: () => ({ rows: [{ n: 0 }] }) }, async ({ seen }) => {
      const runs = { set: 0, filter: 0 }
      watchEffect(() => (runs.set++, (seen.value.a = true)))
      const rows = [...seen.value.rows]
      watchEffect(() => (runs.filter++, (seen.value.picked = [...rows])))
      delete seen.value.a
      rows[0].n++
      await nextTick()
      return runs
    }))

  test('two effects that each push once give two items', (context) =>
    expectAsPlain(context, { log: () => [] }, async ({ log }) => {
      watchEffect(() => log.value.push(1))
      watchEffect(() => log.value.push(2))
      await nextTick()
    }))

  test.for(['toString', 'constructor', '__proto__'])(
    'a field named %s comes and goes like any other',
    (name, context) => {
      const [state, mine] = [use(context, { default: {} }), { b: 2 }]
      const field = { value: {}, enumerable: true, configurable: true, writable: true }
      for (const edit of [Object.defineProperty, Reflect.deleteProperty, Object.defineProperty]) {
        edit(mine, name, field)
        state.value = mine
        expect([JSON.stringify(state.value), cookies.get('c')]).toEqual(
          Array(2).fill(JSON.stringify(mine)),
        )
      }
    },
  )

  test('a constant that is assigned twice gives two objects, where the first is still in use', (context) => {
    const state = use(context, { default: {} })
    state.value = { form: BLANK, saved: [] }
    state.value = { form: BLANK, saved: [state.value.form] }
    state.value = { ...state.value, saved: [BLANK, ...state.value.saved] }
    state.value = { ...state.value, saved: [BLANK, ...state.value.saved] }
    state.value.form.tags.push('form')
    state.value.saved[0].tags.push('first')
    expect(state.value.saved.map(({ tags }) => tags)).toEqual([['first'], [], []])
  })

  const use = (context, options) =>
    inScope(context, () => hooks[hook](defineCookie('c', { codec: json(), ...options })))

  test('a held row takes its edit after an earlier one is removed elsewhere', (context) => {
    const list = use(context, { default: threeRows })
    const second = list.value[1]
    writeElsewhere('c', threeRows().slice(1))
    second.tags.push('x')
    expect(cookies.get('c')).toBe('[{"id":2,"tags":["x"]},{"id":3,"tags":[]}]')
  })

  test('a held row takes its edit after a schema has sorted the list', (context) => {
    const codec = json(z.array(z.any()).transform((rows) => rows.toSorted((a, b) => a.id - b.id)))
    const list = use(context, { codec, default: threeRows })
    const [first] = list.value
    list.value.push({ id: 0, tags: [] })
    first.tags.push('x')
    expect(codec.parse(cookies.get('c')).map(({ tags }) => tags)).toEqual([[], ['x'], [], []])
  })

  test('an object that is added and left alone is written once, whatever the schema makes of it', async (context) => {
    const codec = json(z.array(z.object({ id: z.number(), qty: z.number().default(1) })))
    const [list, lines] = [use(context, { codec, default: [] }), spyOnWrites()]
    list.value.push({ unknown: true, id: 1 })
    await new Promise(setImmediate)
    expect(lines()).toHaveLength(1)
  })

  test('an edit through the raw variable does not undo a removal in the same tick', async (context) => {
    const cart = use(context, { default: { shoes: [] } })
    const shoes = (cart.value.shoes = [])
    shoes.push('red')
    cookies.remove('c')
    await new Promise(setImmediate)
    expect([document.cookie, cart.value]).toEqual(['', { shoes: [] }])
  })

  test('a codec that stamps each write does not write without end', async (context) => {
    let stamp = 0
    cookies.set('c', '{}')
    const format = (value) => JSON.stringify({ ...value, stamp: stamp++ })
    const [cart, lines] = [
      use(context, { codec: { ...json(), format }, default: {} }),
      spyOnWrites(),
    ]
    cart.value.shoes = []
    await new Promise(setImmediate)
    expect(lines().length).toBeLessThanOrEqual(2)
  })
})

test('an edit through the raw variable that the cookie refuses leaves the screen', async () => {
  const errorHandler = vi.fn()
  let cart
  const view = render(
    {
      setup() {
        cart = useCookie('cart', { codec: json(), default: {} })
        return () => JSON.stringify(cart.value)
      },
    },
    { global: { config: { errorHandler } } },
  )
  ;(cart.value.shoes ??= []).push('x'.repeat(5000))
  await new Promise(setImmediate)
  expect([view.container.textContent, cookies.get('cart')]).toEqual(Array(2).fill('{"shoes":[]}'))
  expect(errorHandler.mock.calls.map(([error]) => error.code)).toEqual(['too-large'])
})

const capped = z.number().transform((size) => Math.min(size, 100))

test.each([
  ['state', { codec: json(capped), default: 1 }],
  ['state', { codec: { parse: Number, format: (size) => `${Math.min(size, 100)}` }, default: 1 }],
  ['state.size', { codec: json(z.object({ size: capped })), default: { size: 1 } }],
])('a v-model on %s shows the cap, however far past it the user types', async (model, options) => {
  const view = render({
    setup: () => ({ state: useCookie('size', options) }),
    template: `<input type="number" v-model="${model}">`,
  })
  const input = view.container.firstChild
  for (const typed of ['100', '1000', '1000']) {
    await fireEvent.update(input, typed)
    expect(input.value).toBe('100')
  }
})

test('a development build frees the values that changes from elsewhere have replaced', async (context) => {
  const state = inScope(context, () => useCookie('c', { codec: json() }))
  const values = []
  for (let page = 0; page < 100; page++) {
    writeElsewhere('c', { page, rows: [...threeRows(), { page }] })
    values.push(new WeakRef(toRaw(state.value)))
    await new Promise(setImmediate)
  }
  collectGarbage()
  expect(values.filter((value) => value.deref()).length).toBeLessThan(5)
})
