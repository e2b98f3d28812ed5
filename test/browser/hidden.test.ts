import { describe, expect, test } from 'vitest'
import { engines, siteUrl, useBrowser } from './browser.ts'

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  /** Opens a tab, and a watching one behind it, which reports over a channel. */
  async function hideWatcher(binding) {
    const front = await open(siteUrl('/?noCookieStore'))
    const back = await open(siteUrl('/?noCookieStore'), { behind: true })
    await back.run((binding) => {
      mount(binding, 'a')
      const reports = new NativeChannel('reports')
      reports.onmessage = () =>
        reports.postMessage({ hidden: document.hidden, shown: shown(), timers: resources().timers })
    }, binding)
    await front.show()
    const ask = () =>
      new Promise((resolve) => {
        const reports = new NativeChannel('reports')
        reports.onmessage = ({ data }) => (reports.close(), resolve(data))
        reports.postMessage(0)
      })
    const report = () => front.run(ask)
    await expect.poll(report).toEqual({ hidden: true, shown: ['none'], timers: 0 })
    return { back, front, report }
  }

  test.each(['react', 'vue'])(
    'a hidden %s tab does not poll, and catches up when shown',
    async (binding) => {
      const { back, front, report } = await hideWatcher(binding)
      await front.run(() => (document.cookie = 'a=bare'))
      expect(await report()).toEqual({ hidden: true, shown: ['none'], timers: 0 })
      await front.close()
      await back.show()
      await expect.poll(() => back.run(() => [shown(), resources().timers])).toEqual([['bare'], 1])
    },
  )

  test.each(['react', 'vue'])(
    "a hidden %s tab still follows the library's writes",
    async (binding) => {
      const { front, report } = await hideWatcher(binding)
      await front.run(() => setCookie('a', 'announced'))
      await expect.poll(report).toMatchObject({ hidden: true, shown: ['announced'] })
    },
  )

  // Only the Cookie Store, or without it the writer's read, can carry these in Chromium. Firefox
  // does need timers, for the looks that follow a message.
  for (const path of engine === 'firefox' ? [] : ['/', '/?noCookieStore']) {
    test(`on ${path}, a tab whose timers are held back follows 200 of 200 plain writes`, async () => {
      const writer = await open(siteUrl(path))
      const reader = await open(siteUrl(path))
      await reader.run(() => {
        window.setTimeout = () => undefined
        window.heard = []
        window.acks = new NativeChannel('acks')
        cookies.subscribe('n', ({ value }) => acks.postMessage(heard.push(value)))
        window.isListening = !window.cookieStore
        window.cookieStore?.addEventListener('change', () => (window.isListening = true))
      })
      await writer.run(() => {
        window.acks = new NativeChannel('acks')
        acks.onmessage = () => (window.isListening = true)
      })
      // The browser takes up a `change` listener and a channel asynchronously, so each is tried first.
      async function areListening() {
        await reader.run(() => void acks.postMessage(0))
        await writer.run(() => void (document.cookie = `probe=${Math.random()}`))
        return (await reader.run(() => isListening)) && writer.run(() => window.isListening)
      }
      await expect.poll(areListening).toBe(true)
      await writer.run(() => {
        acks.onmessage = ({ data: count }) => count && count < 200 && setCookie('n', String(count))
        setCookie('n', '0')
      })
      await expect
        .poll(() => reader.run(() => heard))
        .toEqual(Array.from({ length: 200 }, (_, count) => String(count)))
    })
  }
})
