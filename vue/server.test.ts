// @vitest-environment node
import { defineCookie, json } from 'livejar'
import { createServerJar } from 'livejar/server'
import { createCookies, useCookie, useCookies, useCookieValue } from 'livejar/vue'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { serverRenderSuite, sharedValueOnServer } from '../test/suites/serverRenderSuite.ts'

async function render(useValue, cookie, provided, gate, options) {
  const Page = {
    setup() {
      const [value, { cookies }] = [useValue(cookie, options), useCookies(undefined, options)]
      return () => [h('b', value.value), h('i', Object.keys(cookies).join())]
    },
  }
  const app = createSSRApp({ setup: async () => (await gate, () => h(Page)) })
  if (provided) app.use(createCookies(provided))
  // After an unhandled error in setup, Vue 3.4 keeps that component as the current one for good.
  const errors = []
  app.config.errorHandler = (error) => errors.push(error)
  const html = await renderToString(app)
  if (errors.length) throw errors[0]
  return html
}

/** Uses the composables where they have their app, and again after an await has lost it. */
function renderAroundAwait(useValue, cookie, provided) {
  const read = () => cookie && [useValue(cookie).value, useCookies([cookie]).cookies.count]
  const app = createSSRApp({
    async setup() {
      const values = [read(), (await null, read())]
      return () => JSON.stringify(values)
    },
  })
  if (provided) app.use(createCookies(provided))
  return renderToString(app)
}

describe.each([
  ['useCookie', useCookie],
  ['useCookieValue', (cookie, options) => useCookieValue(cookie, undefined, options)],
])('%s', (_, useValue) => {
  serverRenderSuite(render.bind(null, useValue), renderAroundAwait.bind(null, useValue))
})

sharedValueOnServer((cookie, selectors, provided) => {
  function setup() {
    const values = selectors.map((select) => useCookieValue(cookie, select))
    return () => values.map(({ value }) => value).join()
  }
  return renderToString(createSSRApp({ setup }).use(createCookies(provided)))
})

test('after an await, a composable reads the default and a warning names the lost app', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const late = defineCookie('late', { default: 'none' })
  const html = await renderAroundAwait(useCookie, late, { jar: createServerJar('late=secret') })
  expect(html).toMatch(/secret.*none/)
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/"late".*lost its app.*await/))
})

test('a write during setup is rendered and sent, and a default is not', async () => {
  const jar = createServerJar('')
  const app = createSSRApp({
    setup() {
      const [reader, writer] = [useCookie('lang'), useCookie('lang')]
      const letters = useCookieValue('lang', (lang) => lang?.length)
      const before = letters.value
      const prefs = useCookie('prefs', { codec: json(), default: { size: 1 } })
      writer.value = 'fr'
      return () => `${reader.value} ${prefs.value.size} ${before} ${letters.value}`
    },
  })
  expect(await renderToString(app.use(createCookies({ jar })))).toBe('fr 1 undefined 2')
  expect(jar.getSetCookie()).toEqual(['lang=fr; Path=/'])
})
