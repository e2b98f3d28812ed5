import { describe, expect, test } from 'vitest'
import { engines, useBrowser } from './browser.ts'

/** In a page: on each signal, makes a burst of writes, and answers with how each went. */
function writeOnSignal(label, kind, attributes) {
  const storage = cookieStorage(attributes)
  const write = {
    'new values': (round) => cookies.set('n', `${label}${round}`, attributes),
    'one value each': () => cookies.set('n', label),
    'a value and a removal': () => (label === 'a' ? cookies.set('n', label) : cookies.remove('n')),
    cookieStorage: (round) => (storage.setItem('n', `${label}${round}`), true),
  }[kind]
  const channel = new NativeChannel('race')
  window.outcomes = []
  function burst() {
    for (let count = 0; count < 50; count++) {
      try {
        outcomes.push(write(outcomes.length))
      } catch (error) {
        outcomes.push(error.code)
      }
    }
  }
  // Each tab starts its next burst when the other does, so that they overlap.
  window.start = channel.onmessage = () => {
    if (outcomes.length >= 1000) return
    channel.postMessage(0)
    burst()
  }
}

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  async function race(kind, attributesOfFirst) {
    const tabs = [await open(), await open()]
    await tabs[0].run(writeOnSignal, 'a', kind, attributesOfFirst ?? {})
    await tabs[1].run(writeOnSignal, 'b', kind, {})
    await tabs[1].run(() => void setTimeout(start))
    const results = []
    for (const tab of tabs) {
      await expect.poll(() => tab.run(() => outcomes.length)).toBe(1000)
      results.push(await tab.run(() => [[...new Set(outcomes)], warnings.length]))
    }
    return results
  }

  test.each(['new values', 'one value each', 'a value and a removal', 'cookieStorage'])(
    'two tabs that write 1,000 times at once are told of no failure: %s',
    async (kind) => expect(await race(kind)).toEqual(Array(2).fill([[true], 0])),
  )

  test('a declined write returns false while another tab changes that cookie', async () => {
    expect(await race('new values', { domain: 'example.test' })).toEqual([
      [[false], 1],
      [[true], 0],
    ])
  })
})
