// @vitest-environment node
import { json } from 'livejar'
import { createServerJar } from 'livejar/server'
import { createCookies, useCookie, useCookies } from 'livejar/vue'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { serverContract } from '../core/binding/server.contract.ts'

serverContract(async (cookie, provided, gate) => {
  const Page = {
    setup() {
      const [value, { cookies }] = [useCookie(cookie), useCookies()]
      return () => [h('b', value.value), h('i', Object.keys(cookies).join())]
    },
  }
  const app = createSSRApp({ setup: async () => (await gate, () => h(Page)) })
  if (provided) app.use(createCookies(provided))
  return renderToString(app)
})

test('a write during setup is rendered and sent, and a default is not', async () => {
  const jar = createServerJar('')
  const app = createSSRApp({
    setup() {
      const [reader, writer] = [useCookie('lang'), useCookie('lang')]
      const prefs = useCookie('prefs', { codec: json(), default: { size: 1 } })
      writer.value = 'fr'
      return () => `${reader.value} ${prefs.value.size}`
    },
  })
  expect(await renderToString(app.use(createCookies({ jar })))).toBe('fr 1')
  expect(jar.getSetCookie()).toEqual(['lang=fr; Path=/'])
})
