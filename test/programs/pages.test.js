// @vitest-environment node
// Programs that need a page of their own: for its address, its theme, its warnings or a second copy of
// livejar. Each must see what the manual says.
import { expect, test } from 'vitest'
import { runInWindow } from './ownWindow.js'

const common = `
import { cookies, cookieStorage, defineCookie, followPinia, followZustand, json, themeScript } from 'livejar'
const html = document.documentElement
const root = document.getElementById('root')
const warnings = []
console.warn = console.error = (message) => warnings.push(String(message))
/** Ends after every microtask that is due. */
const settle = () => new Promise((resolve) => setTimeout(resolve))
function elsewhere(name, value) {
  document.cookie = name + '=' + encodeURIComponent(JSON.stringify(value)) + '; path=/'
  cookies.refresh()
  return settle()
}
`
const using = (imports) => (body) => `${imports}${common}
window.result = (async () => {${body}})()`
const core = using('')
const react = using(`
import { createElement as h, StrictMode, useEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { CookiesProvider, useCookie, useCookies, useTheme } from 'livejar/react'`)
const vue = using(`
import { createApp, createSSRApp, h, KeepAlive, ref } from 'vue'
import { createCookies, useCookie, useCookieDraft, useCookies, useCookiesReady, useTheme } from 'livejar/vue'`)
const pinia = using(`
import { createPinia, defineStore } from 'pinia'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { createApp, reactive, ref } from 'vue'
function piniaWith(...plugins) {
  const pinia = plugins.reduce((all, plugin) => all.use(plugin), createPinia())
  createApp({}).use(pinia)
  return pinia
}`)
const zustand = using(`
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
const storeOver = (storage, state, options) =>
  createStore(persist(() => state, { name: 'store', storage: createJSONStorage(() => storage), ...options }))`)

/** Another bundle of livejar in the page, as the global `other`. */
const SECOND_COPY = `
import * as core from 'livejar'
import * as vue from 'livejar/vue'
window.other = { ...core, ...vue }`

const mistakes = core(`
  cookies.set('open', 'true')
  const read = cookies.get(defineCookie('open', { default: false }))
  const isTaken = cookies.set('lang', 'fr', { domain: 'other.invalid' })
  return [read, isTaken, warnings.length]`)

const programs = {
  'a domain is taken if it is this host or a parent, however it is spelled': {
    source: core(`
      const domains = ['shop.example.test', 'example.test', '.example.test', 'EXAMPLE.test']
      const seen = domains.map((domain) => [cookies.set('a', '1', { domain }), cookies.remove('a', { domain })])
      return [seen, warnings]`),
    saw: [Array(4).fill([true, true]), []],
  },
  'a domain that only ends like this host, or lies below it, is declined and named': {
    source: core(`
      const domains = ['ample.test', 'hop.example.test', 'eu.shop.example.test']
      const seen = domains.map((domain, index) => cookies.set('a' + index, '1', { domain }))
      return [seen, warnings.map((text) => text.includes('has a domain that this page is not on'))]`),
    saw: [
      [false, false, false],
      [true, true, true],
    ],
  },
  'a development build warns of a missing codec and of a foreign domain': {
    source: mistakes,
    saw: ['true', false, 2],
  },
  'a production build does not': {
    source: mistakes,
    define: { 'process.env.NODE_ENV': '"production"' },
    saw: ['true', false, 0],
  },

  'React hydrates from initial, and then shows the browser with the parts that are equal': {
    source: react(`
      const view = defineCookie('view', { codec: json() })
      cookies.set(view, { filters: {}, page: 2 })
      root.innerHTML = '<p>11</p>'
      let searches = 0
      await new Promise((done) => {
        function App() {
          const [[one], [all]] = [useCookie(view), useCookies([view])]
          useEffect(() => void searches++, [one.filters, all.view.filters])
          useEffect(() => void (one.page === 2 && done()))
          return h('p', null, '' + one.page + all.view.page)
        }
        hydrateRoot(root, h(CookiesProvider, { initial: { view: '{"filters":{},"page":1}' } }, h(App)))
      })
      return [root.textContent, searches, warnings]`),
    saw: ['22', 1, []],
  },
  "in Vue, a hook's initial wins over the plugin's for a ref, a draft and a record": {
    source: vue(`
      cookies.set('lang', 'fr')
      root.innerHTML = '<p>it it it de</p>'
      const own = { initial: { lang: 'it' } }
      function setup() {
        const [one, { draft }] = [useCookie('lang', own), useCookieDraft('lang', own)]
        const [all, bare] = [useCookies(['lang'], own).cookies, useCookie('lang')]
        return () => h('p', [one.value, draft.value, all.lang, bare.value].join(' '))
      }
      createSSRApp({ setup }).use(createCookies({ initial: { lang: 'de' } })).mount(root)
      await settle()
      return [root.textContent, warnings]`),
    saw: ['fr fr fr fr', []],
  },
  'a static Vue page warns of an unread cookie until it asks whether it is ready': {
    source: vue(`
      const counts = []
      for (const name of ['token', 'session']) {
        cookies.set(name, 'abc')
        const host = Object.assign(document.createElement('div'), { innerHTML: '<p>out</p>' })
        function setup() {
          const all = useCookies([name]).cookies
          if (name === 'session') useCookiesReady()
          return () => h('p', all[name] ?? 'out')
        }
        createSSRApp({ setup }).mount(host)
        await settle()
        counts.push([host.textContent, warnings.splice(0).length])
      }
      return counts`),
    saw: [
      ['abc', 1],
      ['abc', 0],
    ],
  },

  'a forced theme changes and ends in StrictMode, and the cookie is left alone': {
    source: react(`
      cookies.set('theme', 'dark')
      const app = createRoot(root)
      const Page = (options) => void useTheme(undefined, options)
      const seen = ['light', 'dark', 'light', undefined].map((forcedTheme) => {
        flushSync(() => app.render(h(StrictMode, null, h(Page, { forcedTheme }))))
        return html.className
      })
      return [seen, document.cookie]`),
    saw: [['light', 'dark', 'light', 'dark'], 'theme=dark'],
  },
  'a Vue page that is kept alive forces its theme only while it shows': {
    source: vue(`
      cookies.set('theme', 'dark')
      const isOpen = ref(false)
      const Launch = { setup: () => (useTheme(undefined, { forcedTheme: 'light' }), () => null) }
      createApp({ setup: () => (useTheme(), () => h(KeepAlive, () => (isOpen.value ? h(Launch) : null))) }).mount(root)
      const seen = []
      for (const next of [true, false, true, false]) {
        isOpen.value = next
        await settle()
        seen.push(html.className)
      }
      return seen`),
    saw: ['light', 'dark', 'light', 'dark'],
  },
  'a theme that only a script forces lasts until the path changes': {
    source: vue(`
      cookies.set('theme', 'dark')
      window.eval(themeScript() + themeScript(undefined, { forcedTheme: 'light' }))
      useTheme()
      const seen = []
      for (const url of ['/?page=2', '/about']) {
        history.pushState(null, '', url)
        root.append('text')
        await settle()
        seen.push(html.className)
      }
      return seen`),
    saw: ['light', 'dark'],
  },

  "a removed cookie resets a setup store's refs and its reactive list": {
    source: pinia(`
      const storage = cookieStorage()
      const list = reactive([])
      const useStore = defineStore('store', () => ({ name: ref('guest'), list }), { persist: true })
      const store = useStore(piniaWith(followPinia(storage), createPersistedState({ storage })))
      await settle()
      await elsewhere('store', { name: 'ada', list: [1, 2] })
      const during = [store.name, [...list]]
      cookies.remove('store')
      await settle()
      return [during, [store.name, list], document.cookie, warnings]`),
    saw: [['ada', [1, 2]], ['guest', []], '', []],
  },
  'a follower that comes after the plugin empties a setup store, and warns': {
    source: pinia(`
      await elsewhere('store', { name: 'ada' })
      const storage = cookieStorage()
      const useStore = defineStore('store', () => ({ name: ref('guest') }), { persist: true })
      const store = useStore(piniaWith(createPersistedState({ storage }), followPinia(storage)))
      await settle()
      cookies.remove('store')
      await settle()
      return [store.name, warnings.length]`),
    saw: ['', 1],
  },
  'Zustand migrates a change from elsewhere, and keeps what it does not save': {
    source: zustand(`
      const storage = cookieStorage()
      const store = storeOver(storage, { prefs: { size: 1, isOpen: false } }, {
        version: 2,
        partialize: ({ prefs }) => ({ prefs: { size: prefs.size } }),
        migrate: ({ size }) => ({ prefs: { size } }),
      })
      followZustand(store, storage)
      store.setState({ prefs: { size: 2, isOpen: true } })
      await elsewhere('store', { state: { size: 3 }, version: 1 })
      const during = store.getState()
      cookies.remove('store')
      await settle()
      return [during, store.getState(), document.cookie]`),
    saw: [{ prefs: { size: 3, isOpen: true } }, { prefs: { size: 1, isOpen: true } }, ''],
  },
  'a hydration hook that keeps storing is skipped after five turns, and values still arrive': {
    source: zustand(`
      const storage = cookieStorage()
      let runs = 0
      const answer = () => Promise.resolve().then(() => store.setState({ checked: ++runs }))
      const store = storeOver(storage, { page: 0, checked: 0 })
      store.persist.setOptions({ onRehydrateStorage: () => answer })
      followZustand(store, storage)
      for (let page = 1; page <= 8; page++) await elsewhere('store', { state: { page, checked: 0 }, version: 0 })
      return [runs, store.getState().page, warnings.map((text) => text.includes('five times with no sign of the user'))]`),
    saw: [5, 8, [true]],
  },
  'a Zustand store with no hydration hook gets no warning that one was skipped': {
    source: zustand(`
      const storage = cookieStorage()
      const store = storeOver(storage, { page: 0, checked: 0 })
      followZustand(store, storage)
      for (let page = 1; page <= 8; page++) {
        await elsewhere('store', { state: { page, checked: 0 }, version: 0 })
        store.setState({ checked: page })
      }
      return [store.getState().page, warnings]`),
    saw: [8, []],
  },
  'of two Pinia stores, only the one with a hydration hook gets that warning': {
    source: pinia(`
      const storage = cookieStorage()
      const instance = piniaWith(followPinia(storage), createPersistedState({ storage }))
      for (const [name, persist] of [['bare', true], ['hooked', [{ afterHydrate() {} }]]]) {
        const store = defineStore(name, { state: () => ({ page: 0, checked: 0 }), persist })(instance)
        for (let page = 1; page <= 8; page++) {
          await elsewhere(name, { page, checked: 0 })
          store.checked = page
          await settle()
        }
      }
      return warnings.map((text) => /"(.+?)"/.exec(text)[1])`),
    saw: ['hooked'],
  },

  'a store follows the storage of another copy': {
    before: SECOND_COPY,
    source: zustand(`
      const storage = other.cookieStorage()
      const store = storeOver(storage, { page: 1 })
      followZustand(store, storage)
      await elsewhere('store', { state: { page: 2 }, version: 0 })
      const during = store.getState()
      store.setState({ page: 3 })
      return [during, other.cookies.get(defineCookie('store', { codec: json() })).state]`),
    saw: [{ page: 2 }, { page: 3 }],
  },
  'Pinia follows the storage of another copy': {
    before: SECOND_COPY,
    source: pinia(`
      const storage = other.cookieStorage()
      const useStore = defineStore('store', { state: () => ({ page: 1 }), persist: true })
      const store = useStore(piniaWith(followPinia(storage), createPersistedState({ storage })))
      await elsewhere('store', { page: 2 })
      store.page++
      await settle()
      return cookies.get('store')`),
    saw: '{"page":3}',
  },
  'refs of two copies share one definition': {
    before: SECOND_COPY,
    source: vue(`
      const cart = other.defineCookie('cart', { codec: other.json(), default: { ids: [] } })
      const [one, theirs] = [useCookie(cart), other.useCookie(cart)]
      for (const id of [1, 2, 3, 4]) (id % 2 ? one : theirs).value.ids.push(id)
      await settle()
      return [one.value, theirs.value]`),
    saw: [{ ids: [1, 2, 3, 4] }, { ids: [1, 2, 3, 4] }],
  },
  'one copy forces a theme over the choice that another shows': {
    before: SECOND_COPY,
    source: react(`
      const theirs = other.useTheme()
      theirs.theme.value = 'dark'
      const app = createRoot(root)
      flushSync(() => app.render(h(() => void useTheme(undefined, { forcedTheme: 'light' }))))
      const during = [html.className, theirs.resolvedTheme.value]
      app.unmount()
      return [during, html.className, theirs.resolvedTheme.value]`),
    saw: [['light', 'light'], 'dark', 'dark'],
  },
}

test.for(Object.entries(programs))('%s', async ([, program], context) => {
  expect(await runInWindow(context, 'https://shop.example.test/', program)).toEqual(program.saw)
})
