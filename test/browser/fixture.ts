// The page that the browser tests drive. What they call is on `window`.
import * as ledger from './ledger.ts'
import * as livejar from 'livejar'
import * as forReact from 'livejar/react'
import * as forVue from 'livejar/vue'
import { createElement, StrictMode, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { createApp, h, vModelText, withDirectives } from 'vue'
import { reactPage, vuePage } from './universal.ts'

const query = new URLSearchParams(location.search)
if (query.has('noCookieStore')) Object.defineProperty(window, 'cookieStore', { value: undefined })
if (query.has('noChannel')) {
  window.BroadcastChannel = function () {
    throw new DOMException('Blocked', 'SecurityError')
  }
}

const bindings = {
  react(host, probe, { name, options, jar }) {
    function Field() {
      const [value, set] = forReact.useCookie(name, { ...options })
      probe.renders++
      probe.set = set
      const [, force] = useState()
      probe.rerender = () => flushSync(() => force({}))
      return [
        createElement('output', { key: 0 }, value),
        createElement('input', { key: 1, value, onChange: (event) => set(event.target.value) }),
      ]
    }
    const root = createRoot(host)
    const field = createElement(Field)
    const tree = jar ? createElement(forReact.CookiesProvider, { jar }, field) : field
    flushSync(() => root.render(createElement(StrictMode, null, tree)))
    return () => root.unmount()
  },
  vue(host, probe, { name, options, jar }) {
    const app = createApp({
      setup() {
        const cookie = forVue.useCookie(name, options)
        probe.set = (value) => void (cookie.value = value)
        return () => {
          probe.renders++
          const input = h('input', { 'onUpdate:modelValue': probe.set })
          return [h('output', cookie.value), withDirectives(input, [[vModelText, cookie.value]])]
        }
      },
    })
    if (jar) app.use(forVue.createCookies({ jar }))
    const root = app.mount(host)
    probe.rerender = () => (root.$forceUpdate(), root.$nextTick())
    return () => app.unmount()
  },
}

const probes = []

/** Mounts a component that shows a cookie, or "none". Its probe goes to `probes`. */
function mount(binding, name, { pollInterval, ...options } = {}) {
  const host = document.body.appendChild(document.createElement('div'))
  const probe = { renders: 0, shown: () => host.querySelector('output').textContent }
  probe.unmount = bindings[binding](host, probe, {
    name,
    options: { default: 'none', ...options },
    jar: pollInterval && livejar.createJar({ pollInterval }),
  })
  probes.push(probe)
}

const shown = () => probes.map((probe) => probe.shown())

/** Calls back each time that a render changes the page. */
function onRender(callback) {
  const everything = { subtree: true, childList: true, characterData: true }
  new MutationObserver(callback).observe(document.body, everything)
}

/** Resolves once the first component shows `text`. */
function whenShown(text) {
  return new Promise((resolve) => onRender(() => shown()[0] === text && resolve()))
}

/** Hydrates a page from universal.ts. Its late part waits for `openGate()`. */
function hydrate(binding, updatesBoundary) {
  const gate = new Promise((resolve) => (window.openGate = resolve))
  const root = document.getElementById('root')
  if (binding === 'react') hydrateRoot(root, reactPage(window.provided, gate, updatesBoundary))
  else vuePage(window.provided, gate).mount(root)
}

Object.assign(window, ledger, livejar, {
  forVue,
  hydrate,
  livejar,
  probes,
  mount,
  shown,
  onRender,
  whenShown,
})

if (query.has('report')) {
  for (const binding of Object.keys(bindings)) mount(binding, 'theme')
  const { cookies } = livejar
  const attributes = { sameSite: query.get('sameSite') }
  const results = { enabled: cookies.enabled, stored: cookies.set('theme', 'dark', attributes) }
  if (attributes.sameSite !== null) {
    document.cookie = `bare=1; Path=/${attributes.sameSite && '; SameSite=None; Secure'}`
    results.storesBareWrite = document.cookie.includes('bare=1')
  }
  parent.postMessage({ ...results, shown: shown(), warnings: ledger.warnings }, '*')
}
