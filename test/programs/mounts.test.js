// Each program runs on a cookie and on a plain ref, and must log the same.
import { beforeEach, expect, test } from 'vitest'
import {
  createApp,
  createRenderer,
  createSSRApp,
  h,
  KeepAlive,
  nextTick,
  onMounted,
  ref,
  watch,
} from 'vue'
import { createPinia, defineStore } from 'pinia'
import { cookies } from 'livejar'
import { createCookies, useCookie, useCookiesReady, useTheme } from 'livejar/vue'

beforeEach(() => cookies.set('a', 'page'))
const live = { plugin: (options) => createCookies(options), use: () => useCookie('a') }
const plain = { plugin: () => ({ install() {} }), use: () => ref('page') }

async function run(program, kit) {
  cookies.set('a', 'page')
  document.body.innerHTML = '<div id="app"><i>loading</i></div><div id="two"></div>'
  const log = []
  const Root = {
    setup(_, { expose }) {
      const a = kit.use()
      watch(a, (now, before) => log.push(['watch', now, before]))
      onMounted(() => log.push(['mounted', a.value]))
      expose({ a })
      return () => (log.push(['render', a.value]), h('p', a.value))
    },
  }
  const { app, vm } = await program({ ...kit, Root, log })
  log.push(document.body.innerHTML, vm?.a)
  if (vm) vm.a = 'next'
  await nextTick()
  log.push(document.body.innerHTML)
  if (vm) app.unmount()
  return log
}

test.each(
  Object.entries({
    selector({ Root, plugin }) {
      const app = createApp(Root).use(plugin())
      return { app, vm: app.mount('#app') }
    },
    'a detached mount'({ Root, plugin }) {
      const app = createApp(Root).use(plugin())
      const { mount } = app
      return { app, vm: mount('#app') }
    },
    'a mount held before the plugin'({ Root, plugin }) {
      const app = createApp(Root)
      const { mount } = app
      app.use(plugin())
      return { app, vm: mount('#app') }
    },
    'a shadow root'({ Root, plugin }) {
      const app = createApp(Root).use(plugin())
      return { app, vm: app.mount(document.querySelector('#two').attachShadow({ mode: 'open' })) }
    },
    'a missing target'({ Root, plugin }) {
      const app = createApp(Root).use(plugin())
      return { app, vm: app.mount('#none') }
    },
    'an earlier plugin whose mount uses `this`'({ Root, plugin, log }) {
      const app = createApp(Root)
      const { mount } = app
      app.mount = function (...args) {
        log.push(this.version)
        return mount.apply(this, args)
      }
      return { app, vm: app.use(plugin()).mount('#app') }
    },
    'one plugin in two apps'({ Root, plugin }) {
      const shared = plugin()
      createApp({ render: () => 'x' })
        .use(shared)
        .mount('#two')
      const app = createApp(Root).use(shared)
      return { app, vm: app.mount('#app') }
    },
    'an app mounted in a mounted hook'({ Root, plugin, log }) {
      const app = createApp(Root).use(plugin())
      let vm
      createApp({
        setup() {
          onMounted(() => {
            vm = app.mount('#app')
            log.push('after')
          })
          return () => 'x'
        },
      }).mount('#two')
      return { app, vm }
    },
    async 'nextTick just after mount'({ Root, plugin, log }) {
      const app = createApp(Root).use(plugin())
      const vm = app.mount('#app')
      await Promise.all([
        nextTick(() => log.push('tick')),
        Promise.resolve().then(() => log.push('microtask')),
      ])
      return { app, vm }
    },
    hydration({ Root, plugin }) {
      document.querySelector('#app').innerHTML = '<p>page</p>'
      const app = createSSRApp(Root).use(plugin({ initial: { a: 'page' } }))
      return { app, vm: app.mount('#app') }
    },
    'a Pinia store made before mount'({ Root, plugin, use, log }) {
      const app = createApp(Root).use(plugin()).use(createPinia())
      log.push(defineStore('s', () => ({ a: use() }))().a)
      return { app, vm: app.mount('#app') }
    },
    'a custom renderer whose target is a name'({ Root, plugin }) {
      const node = () => ({}),
        none = () => null
      const app = createRenderer({
        createElement: node,
        createText: node,
        createComment: node,
        insert: none,
        remove: none,
        setText: none,
        setElementText: none,
        parentNode: none,
        nextSibling: none,
        patchProp: none,
      }).createApp(Root)
      const { mount } = app
      app.mount = () => mount({})
      return { app, vm: app.use(plugin()).mount('scene:1') }
    },
  }),
)('%s', async (_, program) => expect(await run(program, live)).toEqual(await run(program, plain)))

test('runWithContext in a hydrating app is not taken for Vapor', () => {
  document.body.innerHTML = '<div id="app"><p></p></div>'
  const app = createSSRApp({ render: () => h('p') }).use(createCookies())
  expect(app.runWithContext(() => useCookiesReady().value)).toBe(true)
  app.mount('#app')
  app.unmount()
})

test('forcedTheme follows <KeepAlive>', async () => {
  const shown = ref(true)
  const Page = { setup: () => (useTheme(undefined, { forcedTheme: 'dark' }), () => 'page') }
  const app = createApp({
    setup: () => (useTheme(), () => h(KeepAlive, () => (shown.value ? h(Page) : null))),
  })
  app.use(createCookies()).mount(document.createElement('div'))
  for (const value of [true, false, true]) {
    shown.value = value
    await nextTick()
    expect(document.documentElement.outerHTML.split('>')[0].includes('dark')).toBe(value)
  }
  app.unmount()
})
