import { cleanup, render } from '@testing-library/vue'
import { createServerJar } from 'livejar/server'
import { createCookies, useTheme } from 'livejar/vue'
import { afterEach, expect, onTestFinished, test } from 'vitest'
import { createSSRApp, h, KeepAlive, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { collectWarnings, resetPageAfterEach } from '../test/helpers/page.ts'
import { themeSuite } from '../test/suites/themeSuite.ts'

resetPageAfterEach()
const warnings = collectWarnings()
afterEach(cleanup)

themeSuite({
  warnings,
  async hydrate(prepare) {
    const Shown = {
      setup() {
        const { theme, resolvedTheme, themes } = useTheme()
        return () => h('p', `${theme.value} ${resolvedTheme.value} ${themes}`)
      },
    }
    const server = createSSRApp(Shown).use(createCookies({ jar: createServerJar('') }))
    const host = Object.assign(document.createElement('div'), {
      innerHTML: await renderToString(server),
    })
    prepare()
    const app = createSSRApp(Shown)
    onTestFinished(() => app.unmount())
    app.mount(host)
    return host
  },
  mount(cookie, options, jar) {
    let result
    const { container, unmount } = render(
      {
        setup: () => (result = useTheme(cookie, options)),
        template: '{{ theme }} {{ resolvedTheme }}',
      },
      { global: { plugins: jar ? [createCookies({ jar })] : [] } },
    )
    return {
      read: () => container.textContent.split(' '),
      set: (next) => (result.theme.value = next),
      forced: () => result.forcedTheme.value,
      unmount,
    }
  },
  settle: (action) => (action(), nextTick()),
})

test('forcedTheme may be a ref, and rests while KeepAlive has put its page away', async () => {
  const [forcedTheme, isShown] = [ref('dark'), ref(true)]
  const Page = { setup: () => (useTheme(undefined, { forcedTheme }), () => h('p')) }
  render({ render: () => h(KeepAlive, () => (isShown.value ? h(Page) : h('i'))) })
  const after = async (change) => (change(), await nextTick(), document.documentElement.className)
  expect(await after(() => (isShown.value = false))).toBe('light')
  expect(await after(() => (isShown.value = true))).toBe('dark')
  expect(await after(() => (forcedTheme.value = undefined))).toBe('light')
})
