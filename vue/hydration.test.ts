import { cookies } from 'livejar'
import { useCookie, useCookies, useCookiesReady } from 'livejar/vue'
import { expect, onTestFinished, test } from 'vitest'
import { createApp, createSSRApp, nextTick, onMounted } from 'vue'
import { collectWarnings, resetPageAfterEach } from '../test/page.ts'

resetPageAfterEach()
const warnings = collectWarnings()

function hydrate(html, component) {
  const host = Object.assign(document.createElement('div'), { innerHTML: html })
  const app = createSSRApp(component)
  onTestFinished(() => app.unmount())
  app.mount(host)
  return host
}

const initial = { theme: 'light' }

test.each([
  ['a ref', 'theme', () => ({ theme: useCookie('theme', { initial }) })],
  ['a record', 'cookies.theme', () => useCookies(['theme'], { initial })],
])('%s in a slot goes live, though that renders twice in one tick', async (_, shown, setup) => {
  cookies.set('theme', 'dark')
  onTestFinished(cookies.subscribe(() => {}))
  await nextTick()
  const host = hydrate('<main><i></i><p><!--[-->light<!--]--></p></main>', {
    setup,
    components: {
      // Its hook queues Vue's next flush ahead of any microtask that the slot's render adds.
      First: { setup: () => void onMounted(() => {}), template: '<i />' },
      Box: { template: '<p><slot /></p>' },
    },
    template: `<main><First /><Box>{{ ${shown} }}</Box></main>`,
  })
  await nextTick()
  expect(host.textContent).toBe('dark')
})

test('a cookie that reads as undefined gets a warning that leads to useCookiesReady', async () => {
  cookies.set('token', '1')
  hydrate('<p></p>', {
    setup: () => ({ token: useCookie('token') }),
    template: '<p>{{ token }}</p>',
  })
  await nextTick()
  expect(warnings.take()).toEqual([expect.stringMatching(/"token".*useCookiesReady/)])
})

test("a store's readiness is true at once, but not to a component that hydrates", async () => {
  const ready = createApp({}).runWithContext(useCookiesReady)
  expect(ready.value).toBe(true)
  const host = hydrate('<p>false</p>', { setup: () => ({ ready }), template: '<p>{{ ready }}</p>' })
  await expect.poll(() => host.textContent).toBe('true')
})
