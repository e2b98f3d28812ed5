import { cookies, cookieStorage, createMemoryJar, followPinia } from 'livejar'
import { createServerJar } from 'livejar/server'
import { createCookies } from 'livejar/vue'
import { createPinia, defineStore, disposePinia } from 'pinia'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { expect, test, vi } from 'vitest'
import { createApp, createSSRApp, defineComponent, h, nextTick, watch } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { resetPageAfterEach } from '../test/helpers/page.ts'
import { useSettings as settingsStore } from './.samples/stores/settings.ts'

resetPageAfterEach()

test('a setup store with useCookie saves, follows and resets with no plugin', (context) => {
  const pinia = createPinia()
  context.onTestFinished(() => disposePinia(pinia))
  const settings = settingsStore(pinia)
  settings.lang = 'fr'
  settings.tags.push('work')
  expect(cookies.getAll()).toEqual({ lang: 'fr', tags: '["work"]' })
  cookies.set('lang', 'de', { expires: 365 })
  cookies.remove('tags')
  expect([settings.lang, settings.tags]).toEqual(['de', []])
})

test("it renders the request's cookie, and hydration leaves the browser's newer one", async (context) => {
  const App = defineComponent(() => {
    const settings = settingsStore()
    return () => h('p', settings.lang)
  })
  const jar = createServerJar('lang=fr')
  const [initial, onServer, inPage] = [jar.pick('lang', 'tags'), createPinia(), createPinia()]
  const root = document.createElement('div')
  root.innerHTML = await renderToString(
    createSSRApp(App).use(createCookies({ jar, initial })).use(onServer),
  )
  const payload = JSON.stringify(onServer.state.value)
  expect([root.textContent, payload]).toEqual(['fr', '{"settings":{"lang":"fr","tags":[]}}'])

  cookies.set('lang', 'de', { expires: 365 })
  const [warn, error] = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  inPage.state.value = JSON.parse(payload)
  const app = createSSRApp(App).use(createCookies({ initial })).use(inPage)
  context.onTestFinished(() => [onServer, inPage].forEach(disposePinia))
  app.mount(root)
  await expect.poll(() => root.textContent).toBe('de')
  expect(cookies.getAll()).toEqual({ lang: 'de' })
  expect([...warn.mock.calls, ...error.mock.calls]).toEqual([])
  app.unmount()
})

test('followPinia fills an object in place, so only a deep watcher of it runs', async () => {
  const jar = createMemoryJar()
  const storage = cookieStorage({ jar })
  const pinia = createPinia().use(followPinia(storage)).use(createPersistedState({ storage }))
  createApp(() => null).use(pinia)
  const store = defineStore('list', { state: () => ({ filters: { page: 1 } }), persist: true })()
  const [shallow, deep] = [vi.fn(), vi.fn()]
  watch(() => store.filters, shallow)
  watch(() => store.filters, deep, { deep: true })
  jar.set('list', '{"filters":{"page":2}}')
  await nextTick()
  expect([shallow.mock.calls.length, deep.mock.calls.length]).toEqual([0, 1])
})
