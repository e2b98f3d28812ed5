import { cleanup, fireEvent, render } from '@testing-library/vue'
import { cookies, createMemoryJar, json } from 'livejar'
import { createCookies, useCookie, useCookies } from 'livejar/vue'
import { createPinia, defineStore } from 'pinia'
import { expect, test, vi } from 'vitest'
import { createApp, effectScope, h, nextTick, watchEffect } from 'vue'
import { bindingContract } from '../core/binding/binding.contract.ts'
import { spyOnWrites } from '../core/document/page.contract.ts'
import { withCode } from '../core/jar/jar.contract.ts'

function mount(useProbe, argument, provided) {
  const history = []
  let probe
  const view = render(
    {
      props: ['argument'],
      setup(props) {
        probe = useProbe(() => props.argument)
        return () => {
          history.push(probe.value())
          return h('p', JSON.stringify(probe.value() ?? null))
        }
      },
    },
    { props: { argument }, global: { plugins: provided ? [createCookies(provided)] : [] } },
  )
  return {
    ...probe,
    shown: () => JSON.parse(view.container.textContent),
    history: () => history,
    renders: () => history.length,
    rerender: (argument) => view.rerender({ argument }),
  }
}

function probeOne(cookie, options) {
  const ref = useCookie(cookie, options)
  return {
    value: () => ref.value,
    set: (next) => (ref.value = next),
    remove: () => (ref.value = null),
  }
}

function probeMany(list) {
  const { cookies, ...actions } = useCookies(list)
  return { value: () => cookies, ...actions }
}

bindingContract({
  mountOne: (cookie, makeOptions, provided) =>
    mount((cookie) => probeOne(cookie, makeOptions?.()), cookie, provided),
  mountMany: (list, provided) => mount(probeMany, list, provided),
  async settle(action) {
    await action()
    await nextTick()
  },
  cleanup,
})

function inScope(context, action) {
  const scope = effectScope()
  context.onTestFinished(() => scope.stop())
  return scope.run(action)
}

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
})

test('changing a nested field writes at once, and never alters the default', (context) => {
  const fallback = { font: { size: 1 }, tags: ['b'] }
  const prefs = inScope(context, () => useCookie('prefs', { codec, default: fallback }))
  const { font, tags } = prefs.value
  font.size = 2
  tags.push('a')
  tags.sort()
  expect(cookies.get('prefs')).toBe('{"font":{"size":2},"tags":["a","b"]}')
  prefs.value = null
  expect([prefs.value, fallback]).toEqual([fallback, { font: { size: 1 }, tags: ['b'] }])
})

test('a nested change that is declined is undone, and the next one is still written', (context) => {
  const prefs = inScope(context, () => useCookie('prefs', { codec, default: { size: 1 } }))
  const declining = vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {})
  prefs.value.size = 2
  expect(prefs.value).toEqual({ size: 1 })
  declining.mockRestore()
  prefs.value.size = 3
  expect(cookies.get('prefs')).toBe('{"size":3}')
})

test('a nested change that is too large throws and is undone', (context) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const prefs = inScope(context, () => useCookie('prefs', { codec, default: { note: 'old' } }))
  expect(() => (prefs.value.note = 'x'.repeat(5000))).toThrow(withCode('too-large'))
  expect(prefs.value).toEqual({ note: 'old' })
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
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  all.a = 'forged'
  expect(all.a).toBe('2')
})

test("a Pinia store uses the app's jar, and stops listening when disposed", () => {
  const jar = createMemoryJar({ lang: 'fr' })
  const pinia = createPinia()
  createApp({}).use(createCookies({ jar })).use(pinia)
  const store = defineStore('settings', () => ({ lang: useCookie('lang') }))(pinia)
  jar.set('lang', 'de')
  expect(store.lang).toBe('de')
  store.$dispose()
  jar.set('lang', 'es')
  expect(store.lang).toBe('de')
})
