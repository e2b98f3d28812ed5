import { cleanup, render } from '@testing-library/vue'
import { cookies } from 'livejar'
import { createCookies, useCookie, useCookieValue } from 'livejar/vue'
import { createPinia, defineStore, storeToRefs } from 'pinia'
import { expect, test } from 'vitest'
import {
  computed,
  createApp,
  effectScope,
  h,
  isReadonly,
  nextTick,
  ref,
  watch,
  watchEffect,
} from 'vue'
import { inScope } from '../test/helpers/vueScope.ts'
import { cart, linesOf, valueSuite } from '../test/suites/valueSuite.ts'

function mount({ provided, select, ...props }) {
  const history = []
  const view = render(
    {
      props: ['cookie', 'id'],
      setup(props) {
        const result = useCookieValue(
          () => props.cookie,
          select && ((value) => select(value, props.id)),
        )
        return () => (
          history.push(result.value),
          h('p', { id: props.id }, JSON.stringify(result.value ?? null))
        )
      },
    },
    { props, global: { plugins: provided ? [createCookies(provided)] : [] } },
  )
  return {
    history: () => history,
    shown: () => JSON.parse(view.container.textContent),
    rerender: view.rerender,
  }
}

function mountCart(select) {
  const errors = []
  const counters = []
  const Card = {
    props: ['id'],
    setup(props) {
      const counter = (counters[props.id] = ref(0))
      const quantity = useCookieValue(cart, (lines) => select(lines, props.id))
      watch(
        () => quantity.value,
        () => {},
      )
      return () => h('p', { id: counter.value }, quantity.value)
    },
  }
  function setup() {
    const ids = useCookieValue(cart, (lines) => lines.map(({ id }) => id))
    return () =>
      h(
        'div',
        ids.value.map((id) => h(Card, { id, key: id })),
      )
  }
  const config = { errorHandler: (error) => errors.push(error) }
  const view = render({ setup }, { global: { config } })
  return {
    errors,
    text: () => view.container.textContent,
    renderCard: (id) => (counters[id].value++, nextTick()),
  }
}

function readOwn(cookie) {
  let value
  render({ setup: () => ((value = useCookie(cookie).value), () => null) })
  return value
}

async function settle(action) {
  await action()
  await nextTick()
}

const warnings = valueSuite({ mount, mountCart, readOwn, settle, cleanup })

test('its watchers run as those of a computed on a plain ref do', (context) => {
  const [id, plain] = [ref(0), ref([])]
  const select = (lines) => lines[id.value]?.qty
  const [seen, wanted] = [[], []]
  inScope(context, () => {
    watch(useCookieValue(cart, select), (qty) => seen.push(qty), { flush: 'sync' })
    watch(
      computed(() => select(plain.value)),
      (qty) => wanted.push(qty),
      { flush: 'sync' },
    )
  })
  for (const step of [[1, 2], 1, [3, 2], [3, 4], 0, []]) {
    if (Array.isArray(step)) cookies.set(cart, (plain.value = linesOf(...step)))
    else id.value = step
  }
  expect(seen).toEqual(wanted)
  expect(seen).toHaveLength(5)
})

test('an effect that writes the cookie does not come to depend on it', async (context) => {
  let runs = 0
  inScope(context, () => {
    watch(useCookieValue('a'), () => {})
    watchEffect(() => cookies.set('a', `${++runs}`))
  })
  await settle(() => cookies.set('a', 'other'))
  expect([runs, cookies.get('a')]).toEqual([1, 'other'])
})

test('it is read-only, and outside a render each read asks the browser', (context) => {
  const value = inScope(context, () => useCookieValue('a'))
  expect([isReadonly(value), value.value]).toEqual([true, undefined])
  expect(() => (value.value = '1')).toThrow(TypeError)
  document.cookie = 'a=2'
  expect(value.value).toBe('2')
})

test("each read throws the selector's error, and none gives an old result", (context) => {
  cookies.set(cart, linesOf(1))
  const first = inScope(context, () => useCookieValue(cart, ([line]) => line.qty))
  expect(first.value).toBe(1)
  cookies.remove(cart)
  for (const read of Array(2).fill(() => first.value)) expect(read).toThrow(TypeError)
})

test("once its scope has ended, it still reads the cookie, and passes on its selector's error", () => {
  cookies.set(cart, linesOf(1))
  const scope = effectScope()
  const first = createApp({}).runWithContext(() =>
    scope.run(() => useCookieValue(cart, ([line]) => line.qty)),
  )
  expect(first.value).toBe(1)
  scope.stop()
  cookies.set(cart, linesOf(2))
  expect(first.value).toBe(2)
  cookies.remove(cart)
  expect(() => first.value).toThrow(TypeError)
})

test('in a Pinia store it is a getter, so it is neither sent to the page nor assigned there', (context) => {
  const pinia = createPinia()
  createApp({}).use(pinia)
  pinia.state.value = { cart: { count: 9 } }
  const store = defineStore('cart', () => ({
    count: useCookieValue(cart, (lines) => lines.length),
  }))(pinia)
  context.onTestFinished(store.$dispose)
  cookies.set(cart, linesOf(1, 1))
  expect([store.count, storeToRefs(store).count.value, store.$state]).toEqual([2, 2, { count: 9 }])
})

test("useCookie's options in place of a selector throw, and a warning says what to do", (context) => {
  const value = inScope(context, () => useCookieValue('lang', { default: 'en' }))
  expect(() => value.value).toThrow(TypeError)
  expect(warnings.take()).toEqual([expect.stringContaining('defineCookie')])
})
