// One page per framework, rendered by the test's server and hydrated by the test page. Each shows
// the theme in its shell, and again in a part that waits for `gate`.
import { defineCookie, oneOf } from 'livejar'
import * as forReact from 'livejar/react'
import * as forVue from 'livejar/vue'
import { createElement, lazy, StrictMode, Suspense, useEffect } from 'react'
import * as vue from 'vue'

export const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })

const hydrated = () => void (window.hydrated = (window.hydrated ?? 0) + 1)

export function reactPage(provided, gate, updatesBoundary) {
  function Theme() {
    useEffect(hydrated, [])
    const [one] = forReact.useCookie(theme)
    const [listed] = forReact.useCookies([theme])
    const [all] = forReact.useCookies()
    const [part] = forReact.useCookieValue(theme, (value) => [value])
    return createElement('output', { title: JSON.stringify(all) }, `${one} ${listed.theme} ${part}`)
  }
  const Late = lazy(async () => (await gate, { default: Theme }))
  const boundary = () => createElement(Suspense, null, createElement(Late))
  // A boundary passed as a child is left alone when the theme goes live. One made here is updated.
  function Main({ children = boundary() }) {
    const [className] = forReact.useCookie(theme)
    return createElement('main', { className }, createElement(Theme), children)
  }
  const page = createElement(Main, updatesBoundary ? {} : { children: boundary() })
  return createElement(
    StrictMode,
    null,
    provided ? createElement(forReact.CookiesProvider, provided, page) : page,
  )
}

export function vuePage(provided, gate) {
  const Theme = {
    setup() {
      vue.onMounted(hydrated)
      const one = forVue.useCookie(theme)
      const derived = vue.computed(() => one.value)
      const listed = forVue.useCookies([theme]).cookies
      const all = forVue.useCookies().cookies
      const part = forVue.useCookieValue(theme, (value) => [value])
      return () =>
        vue.h(
          'output',
          { title: JSON.stringify(all), class: stored.map(({ value }) => value) },
          `${derived.value} ${listed.theme} ${part.value}`,
        )
    },
  }
  const Late = { setup: async () => (await gate, () => vue.h(Theme)) }
  const app = vue.createSSRApp(() =>
    vue.h('main', [vue.h(Theme), vue.h(vue.Suspense, () => vue.h(Late))]),
  )
  if (provided) app.use(forVue.createCookies(provided))
  // As in a Pinia store that a route guard uses before anything is rendered.
  const stored = app.runWithContext(() =>
    vue
      .effectScope()
      .run(() => [forVue.useCookie(theme), forVue.useCookieValue(theme, (value) => `is-${value}`)]),
  )
  return app
}
