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
})
