import { describe, expect, test } from 'vitest'
import { engines, siteUrl, useBrowser } from './browser.ts'

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  async function countInThreeTabs(url) {
    const tabs = [await open(url), await open(url), await open(url)]
    for (const tab of tabs) {
      await tab.run(() => {
        const count = defineCookie('count', { codec: number(), default: 0 })
        window.start = new NativeChannel('start')
        window.counting = new Promise((resolve) => (start.onmessage = resolve)).then(async () => {
          const seen = []
          while (seen.length < 200) seen.push(await cookies.update(count, (n) => n + 1))
          return seen
        })
      })
    }
    await tabs[2].run(() => new NativeChannel('start').postMessage(0))
    const seen = []
    for (const tab of tabs) seen.push(await tab.run(() => counting))

    // The tabs did contend, and no two of them saw the same count.
    expect(seen[0].at(-1) - seen[0][0]).toBeGreaterThan(200)
    expect(new Set(seen.flat()).size).toBe(600)
    await expect.poll(() => tabs[2].run(() => cookies.get('count'))).toBe('600')
  }

  test('three tabs that each add 1 two hundred times end at 600', () => countInThreeTabs(siteUrl()))

  // Only Chromium's document.cookie is fresh enough to be read under a lock.
  if (engine === 'chromium')
    test('so they do in Chromium without the Cookie Store', () =>
      countInThreeTabs(siteUrl('/?noCookieStore')))

  test('with no Web Locks and no Cookie Store, updates in one page run in call order', async () => {
    const tab = await open(siteUrl('/?noCookieStore'))
    const results = await tab.run(() => {
      Object.defineProperty(navigator, 'locks', { value: undefined })
      const append = (letter, index) =>
        cookies.update('word', async (text = '') => {
          // The earlier an update, the longer it takes.
          for (let turn = index; turn < 3; turn++) await fetch('/away')
          return text + letter
        })
      return Promise.all([...'abc'].map(append))
    })
    expect(results).toEqual(['a', 'ab', 'abc'])
  })

  test("after pushState has left a cookie's path, it still starts from what get reads", async () => {
    const tab = await open(siteUrl('/app/page'))
    const [read, given] = await tab.run(async () => {
      const scoped = defineCookie('a', { path: '/app' })
      cookies.set(scoped, 'kept')
      history.pushState(null, '', '/application')
      const seen = [String(cookies.get(scoped))]
      await cookies.update(scoped, (text) => (seen.push(String(text)), text))
      return seen
    })
    expect(given).toBe(read)
  })

  test('closing the tab that holds the lock lets the next one in', async () => {
    const [holder, waiter] = [await open(), await open()]
    await holder.run(
      () => new Promise((locked) => cookies.update('a', () => new Promise(() => locked()))),
    )
    await waiter.run(() => void (window.waiting = cookies.update('a', () => 'mine')))
    const pending = async () => (await navigator.locks.query()).pending.length
    await expect.poll(() => waiter.run(pending)).toBe(1)
    await holder.close()
    expect(await waiter.run(() => waiting)).toBe('mine')
  })

  const pendingIn = (tab) =>
    expect.poll(() => tab.run(async () => (await navigator.locks.query()).pending.length))
  const hold = () =>
    new Promise((locked) =>
      cookies.update('a', () => new Promise((resolve) => locked(void (window.finish = resolve)))),
    )
  const append = (letter) => void cookies.update('a', (text = '') => text + letter)
  const valueIn = (tab) => expect.poll(() => tab.run(() => cookies.get('a')))

  /** Follows a link, which puts the page in the back/forward cache where the browser allows it. */
  async function leave(tab) {
    await tab.run(() => void setTimeout(() => location.assign('/away')))
    await expect.poll(() => tab.run(() => location.pathname).catch(() => {})).toBe('/away')
  }

  test('when the tab that holds the lock follows a link, the others go on in turn', async () => {
    const [holder, ...waiters] = [await open(), await open(), await open()]
    await holder.run(hold)
    for (const [index, waiter] of waiters.entries()) {
      await waiter.run(append, `${index}`)
      await pendingIn(waiter).toBe(index + 1)
    }
    await leave(holder)
    await valueIn(waiters[1]).toBe('01')
  })

  test('so they do when a tab that waits for the lock follows a link', async () => {
    const [holder, leaver, waiter] = [await open(), await open(), await open()]
    await holder.run(hold)
    for (const [index, tab] of [leaver, waiter].entries()) {
      await tab.run(append, `${index}`)
      await pendingIn(tab).toBe(index + 1)
    }
    await leave(leaver)
    await holder.run(() => finish('first'))
    await valueIn(waiter).toBe('first1')
  })

  test('a throw or a declined write rejects, keeps the old value and frees the lock', async () => {
    const [first, second] = [await open(), await open()]
    const failures = await first.run(async () => {
      await cookies.update('a', () => 'old')
      return [
        await cookies.update('a', () => JSON.parse('{')).catch((error) => error.name),
        await cookies
          .update('a', () => 'new', { domain: 'example.test' })
          .catch((error) => error.code),
      ]
    })
    expect(failures).toEqual(['SyntaxError', 'declined'])
    expect(await second.run(() => cookies.update('a', (text) => `${text} é;`))).toBe('old é;')
  })
})
