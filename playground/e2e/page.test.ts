import { describe, expect, test } from 'vitest'
import { engines, siteUrl, useBrowser } from './browser.ts'

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  test.each(['', '&noCookieStore'])('a sandboxed frame renders both bindings%s', async (query) => {
    const tab = await open()
    const report = await tab.run((src) => {
      const frame = Object.assign(document.createElement('iframe'), {
        src,
        sandbox: 'allow-scripts',
      })
      document.body.append(frame)
      return new Promise((resolve) => (onmessage = ({ data }) => resolve(data)))
    }, `/?report${query}`)
    expect(report).toEqual({ enabled: false, stored: false, shown: ['none', 'none'], warnings: [] })
  })

  test('polling carries on where the BroadcastChannel constructor throws', async () => {
    const writer = await open(siteUrl('/?noChannel&noCookieStore'))
    const reader = await open(siteUrl('/?noChannel&noCookieStore'))
    await reader.run(() => ['react', 'vue'].forEach((binding) => mount(binding, 'a')))
    expect(await writer.run(() => cookies.set('a', '1'))).toBe(true)
    await reader.show()
    await expect.poll(() => reader.run(() => [shown(), warnings])).toEqual([['1', '1'], []])
  })

  test('the largest cookie that is allowed is one that the browser keeps', async () => {
    const tab = await open()
    expect(await tab.run(() => cookies.set('a', 'x'.repeat(4095)))).toBe(true)
  })
})
