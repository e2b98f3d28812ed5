import { describe, expect, test } from 'vitest'
import { bundle } from '../helpers/bundle.ts'
import { engines, useBrowser } from './browser.ts'

// A hook, a class component, and VueUse's composable over the alias, each showing `a`.
const script = bundle(
  `import { useCookies as useVueCookies } from '@vueuse/integrations/useCookies'
  import { CookiesProvider, useCookies, withCookies } from 'livejar/react-cookie'
  import { Component, createElement as h } from 'react'
  import { flushSync } from 'react-dom'
  import { createRoot } from 'react-dom/client'
  import * as vue from 'vue'
  const show = (value) => JSON.stringify(value ?? null) + ' '
  const add = () => document.body.appendChild(document.createElement('span'))
  function Hook() {
    const [values, set] = useCookies(['a'])
    window.set = set
    return show(values.a)
  }
  const Class = withCookies(class extends Component { render() { return show(this.props.allCookies.a) } })
  flushSync(() => createRoot(add()).render(h(CookiesProvider, null, h(Hook), h(Class))))
  vue.createApp({ setup() { const { get } = useVueCookies(['a']); return () => show(get('a')) } }).mount(add())`,
  {
    minify: true,
    logLevel: 'error',
    alias: { 'universal-cookie': './core/compat/universal-cookie.ts' },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  },
)

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  test('a hook, a class and VueUse follow another tab and an expiry, and show no dropped write', async () => {
    const [other, tab] = [await open(), await open()]
    for (const each of [other, tab]) await each.run((script) => void new Function(script)(), script)
    const expectShown = (text) =>
      expect
        .poll(() => tab.run(() => document.body.textContent.trim()))
        .toBe(Array(3).fill(text).join(' '))

    await other.run(() => set('a', { n: 1 }))
    await expectShown('{"n":1}')

    await tab.run((hasSizeLimit) => {
      window.everShown = []
      onRender(() => everShown.push(document.body.textContent))
      set('a', 'dropped', { domain: 'example.test' })
      if (hasSizeLimit) set('a', 'dropped'.repeat(1000))
      // WebKitGTK does store a cookie of that size.
    }, engine !== 'webkit')
    await other.run(() => void cookies.set('a', '2'))
    await expectShown('2')
    expect(await tab.run(() => everShown.join())).not.toContain('dropped')

    await tab.run(() => set('a', 'brief', { maxAge: 2 }))
    await expectShown('"brief"')
    await expectShown('null')
  })
})
