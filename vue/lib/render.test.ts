import { cookies } from 'livejar'
import { useCookie, useCookies } from 'livejar/vue'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, h, nextTick, onMounted, ref, withCtx } from 'vue'
import { resetPageAfterEach } from '../../test/helpers/page.ts'

resetPageAfterEach()

function mount(setup) {
  const [app, host] = [createApp({ setup }), document.createElement('div')]
  onTestFinished(() => app.unmount())
  return { host, root: app.mount(host) }
}
const writeUnseen = (value) => (document.cookie = `lang=${value}; Path=/`)

describe.each([
  [
    'a ref',
    (cookie = useCookie('lang')) =>
      () =>
        cookie.value,
  ],
  [
    'a record',
    ({ cookies } = useCookies(['lang'])) =>
      () =>
        cookies.lang,
  ],
])('%s', (_, useGetter) => {
  test('asks the browser once for a render of many rows', async () => {
    cookies.set('lang', 'fr')
    const { root, host } = mount(() => {
      const get = useGetter()
      return () => Array.from({ length: 100 }, get).join('')
    })
    await nextTick()
    const reads = vi.spyOn(document, 'cookie', 'get')
    root.$forceUpdate()
    await nextTick()
    expect([reads.mock.calls.length, host.textContent]).toEqual([1, 'fr'.repeat(100)])
  })

  test('setup, a hook and each render of one tick see what the browser holds then', async () => {
    const seen = []
    mount(() => {
      const [get, count] = [useGetter(), ref(0)]
      const look = (value) => (writeUnseen(value), seen.push(get()))
      look('setup')
      look('setup-again')
      writeUnseen('first-render')
      onMounted(() => {
        look('mounted')
        look('mounted-again')
        writeUnseen('second-render')
        count.value++
      })
      return () => (count.value, seen.push(get()), null)
    })
    await nextTick()
    expect([...new Set(seen)]).toEqual([
      'setup',
      'setup-again',
      'first-render',
      'mounted',
      'mounted-again',
      'second-render',
    ])
  })

  test('a slot that its child renders again asks again', async () => {
    const [count, seen] = [ref(0), []]
    const Child = (_, { slots }) => [count.value, slots.default()]
    mount(() => {
      const get = useGetter()
      return () => h(Child, null, { default: withCtx(() => (seen.push(get()), [])) })
    })
    for (const value of ['one', 'two']) {
      count.value++
      await nextTick()
      writeUnseen(value)
      seen.length = 0
      count.value++
      await nextTick()
      expect(seen[0]).toBe(value)
    }
  })
})
