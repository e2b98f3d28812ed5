import { cookies } from 'livejar'
import { useCookie, useCookies, useCookiesReady } from 'livejar/vue'
import { createPinia, defineStore } from 'pinia'
import { expect, onTestFinished, test } from 'vitest'
import {
  createApp,
  createSSRApp,
  h,
  KeepAlive,
  nextTick,
  onMounted,
  shallowRef,
  Suspense,
  version,
  withAsyncContext,
} from 'vue'
import { collectWarnings, resetPageAfterEach } from '../test/helpers/page.ts'

resetPageAfterEach()
const warnings = collectWarnings()

function hydrate(html, component) {
  const host = Object.assign(document.createElement('div'), { innerHTML: html })
  const app = createSSRApp(component)
  onTestFinished(() => app.unmount())
  app.use(createPinia()).mount(host)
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

const inSuspense = (page) => h(Suspense, () => h(page))
// Vue 3.4 itself fails when such a page is left.
test.skipIf(version.startsWith('3.4')).each([
  ['is replaced', inSuspense],
  ['is kept alive', (page) => h(KeepAlive, () => inSuspense(page))],
  ['goes with its Suspense', (page) => (page.setup ? inSuspense(page) : h(page))],
])(
  'a store goes live, though the async page that made it %s before it has hydrated',
  async (_, place) => {
    cookies.set('user', 'ada')
    const initial = { user: 'ada' }
    const useAuth = defineStore('auth', () => {
      const [user, all, ready] = [
        useCookie('user', { initial }),
        useCookies(['user'], { initial }),
        useCookiesReady(),
      ]
      return { state: () => [user.value, all.cookies.user, ready.value] }
    })
    let auth
    const page = shallowRef({ setup: () => ((auth = useAuth()), new Promise(() => {})) })
    const host = hydrate('<p>ada</p>', { render: () => place(page.value) })
    page.value = { render: () => h('p', 'next') }
    await expect.poll(() => host.textContent).toBe('next')
    cookies.remove('user')
    await expect.poll(() => auth.state()).toEqual([undefined, undefined, true])
    expect(warnings.take().filter((text) => text.includes('livejar'))).toEqual([])
  },
)

test('a store is live that an async page first uses once it has gone', async () => {
  let [user, resume] = []
  const useAuth = defineStore('auth', () => ({
    user: useCookie('user', { initial: { user: 'ada' } }),
  }))
  const Page = {
    async setup() {
      const [waiting, restore] = withAsyncContext(() => new Promise((go) => (resume = go)))
      await waiting
      restore()
      user = useAuth().user ?? 'nobody'
      return () => h('p')
    },
  }
  const isShown = shallowRef(true)
  const host = hydrate('<main><p></p></main>', {
    render: () => (isShown.value ? h('main', inSuspense(Page)) : h('p', 'next')),
  })
  isShown.value = false
  await expect.poll(() => host.textContent).toBe('next')
  resume()
  await expect.poll(() => user).toBe('nobody')
})
