import { cleanup, fireEvent, render } from '@testing-library/vue'
import { cookies, createMemoryJar, defineCookie, json, number } from 'livejar'
import { createCookies, useCookie, useCookieDraft, useCookies } from 'livejar/vue'
import { createPinia, defineStore } from 'pinia'
import { expect, test } from 'vitest'
import { createApp, effectScope, h, nextTick, ref, watchEffect, watchSyncEffect } from 'vue'
import { bindingSuite } from '../test/suites/bindingSuite.ts'
import { spyOnWrites } from '../test/helpers/page.ts'
import { inScope } from '../test/helpers/vueScope.ts'

function mount(useProbe, argument, provided) {
  const history = []
  const texts = []
  const forced = ref(0)
  let probe
  const view = render(
    {
      props: ['argument'],
      setup(props) {
        probe = useProbe(() => props.argument)
        return () => {
          history.push(probe.value())
          texts.push(JSON.stringify(probe.value() ?? null))
          return h('p', { id: forced.value }, texts.at(-1))
        }
      },
    },
    { props: { argument }, global: { plugins: provided ? [createCookies(provided)] : [] } },
  )
  return {
    ...probe,
    shown: () => JSON.parse(view.container.textContent),
    history: () => history,
    texts: () => texts,
    forceRender: () => forced.value++,
    renders: () => history.length,
    rerender: (argument) => view.rerender({ argument }),
  }
}

function probeOne(cookie, options) {
  const state = useCookie(cookie, options)
  return {
    value: () => state.value,
    set: (next) => (state.value = next),
    remove: () => (state.value = null),
  }
}

function probeDraft(cookie, options) {
  const { draft, error } = useCookieDraft(cookie, options)
  return { value: () => draft.value, set: (next) => (draft.value = next), error: () => error.value }
}

function probeMany(list) {
  const { cookies, ...actions } = useCookies(list)
  return { value: () => cookies, ...actions }
}

const warnings = bindingSuite({
  mountOne: (cookie, makeOptions, provided) =>
    mount((cookie) => probeOne(cookie, makeOptions?.()), cookie, provided),
  mountDraft: (cookie, makeOptions, provided) =>
    mount((cookie) => probeDraft(cookie, makeOptions?.()), cookie, provided),
  mountMany: (list, provided) => mount(probeMany, list, provided),
  async settle(action) {
    await action()
    await nextTick()
  },
  cleanup,
})

const codec = json()

test('works with v-model, and a refused edit leaves the field', async () => {
  const view = render({
    setup: () => ({ note: useCookie('note') }),
    template: '<input v-model="note">',
  })
  const foreign = render({
    setup: () => ({ note: useCookie('note', { domain: 'example.test' }) }),
    template: '<textarea v-model="note" />',
  })
  const [input, textarea] = [view.container.firstChild, foreign.container.firstChild]
  await fireEvent.update(input, 'kept')
  await fireEvent.update(textarea, 'declined')
  expect([cookies.get('note'), input.value, textarea.value]).toEqual(['kept', 'kept', 'kept'])
  expect(warnings.take()).toHaveLength(1)
})

test("an empty number field's '' removes a cookie with no default, and leaves one that has one", (context) => {
  cookies.set('size', '2')
  const [plain, withDefault, text] = inScope(context, () => [
    useCookie('size', { codec: number() }),
    useCookie('size', { codec: number(), default: 20 }),
    useCookie('text', { codec: json() }),
  ])
  withDefault.value = ''
  expect(document.cookie).toBe('size=2')
  plain.value = ''
  text.value = ''
  expect({ ...cookies.getAll() }).toEqual({ text: '""' })
})

test('an effect that only writes is not run again by a change from elsewhere', async (context) => {
  inScope(context, () => {
    const prefs = useCookie('prefs', { codec })
    watchEffect(() => (prefs.value = { size: 1 }))
  })
  const lines = spyOnWrites()
  cookies.set('prefs', '{"size":2}')
  await nextTick()
  expect(lines()).toHaveLength(1)
})

test('useCookies is read-only, and tracked per name', async (context) => {
  const seen = []
  const all = inScope(context, () => {
    const { cookies: all } = useCookies()
    watchEffect(() => seen.push(all.a))
    return all
  })
  cookies.set('b', '1')
  await nextTick()
  cookies.set('a', '2')
  await nextTick()
  expect(seen).toEqual([undefined, '2'])
  all.a = 'forged'
  expect(warnings.take()).toEqual([expect.stringContaining('readonly')])
  expect(all.a).toBe('2')
})

test('listing a record whose default is new each time does not render it again', async () => {
  const visit = defineCookie('visit', { codec, default: () => ({ id: Math.random() }) })
  const probe = mount(probeMany, [visit])
  await nextTick()
  expect([probe.renders(), warnings.take().length]).toEqual([1, 1])
})

test("a Pinia store uses the app's jar, and stops listening when disposed", (context) => {
  const jar = createMemoryJar({ lang: 'fr' })
  const pinia = createPinia()
  createApp({}).use(createCookies({ jar })).use(pinia)
  const store = defineStore('settings', () => ({ lang: useCookie('lang') }))(pinia)
  const seen = []
  context.onTestFinished(watchSyncEffect(() => seen.push(store.lang)))
  jar.set('lang', 'de')
  store.$dispose()
  jar.set('lang', 'es')
  expect([seen, store.lang]).toEqual([['fr', 'de'], 'es'])
})

test.each([
  ['off and on', (vnode, step) => step !== 1 && vnode, 2],
  ['twice at once', (vnode) => [vnode, vnode], 2],
  ['again beside itself', (vnode, step) => [vnode, step > 0 && vnode], 2],
])('a stored vnode that is shown %s is not taken for hydration', async (_, place, setups) => {
  cookies.set('n', '41')
  const vnode = h({
    setup() {
      useCookie('n', { codec: number(), default: 0 }).value++
      return () => h('p')
    },
  })
  const step = ref(0)
  render({ render: () => h('div', [place(vnode, step.value)].flat()) })
  for (const next of [1, 2]) await ((step.value = next), nextTick())
  expect(cookies.get('n')).toBe(String(41 + setups))
})

test('a composable that has lost an app with its own jar says so', () => {
  createApp({}).use(createCookies({ jar: createMemoryJar() }))
  const scope = effectScope()
  scope.run(() => useCookie('lang'))
  scope.stop()
  expect(warnings.take()).toEqual([expect.stringMatching(/"lang" has lost its app context/)])
})
