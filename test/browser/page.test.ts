import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { bundle } from '../helpers/bundle.ts'
import { engines, siteUrl, useBrowser } from './browser.ts'

const library = bundle("export * from 'livejar'", { globalName: 'livejar', minify: true })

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
    expect(report).toEqual({
      enabled: false,
      stored: false,
      shown: ['none', 'none'],
      warnings: [expect.stringMatching(/"theme".*cookies are blocked/)],
    })
  })

  test.each(['', 'none'])(
    'a declined write in a cross-site frame, with sameSite %j, names the remedy',
    async (sameSite) => {
      const tab = await open()
      const { stored, warnings, storesBareWrite } = await tab.run(
        (src) => {
          document.body.append(Object.assign(document.createElement('iframe'), { src }))
          return new Promise((resolve) => (onmessage = ({ data }) => resolve(data)))
        },
        siteUrl(`/?report&sameSite=${sameSite}`, '127.0.0.1'),
      )
      // Browsers differ: Firefox gives the frame a partition unasked, and a Chromium may allow None.
      expect(stored).toBe(storesBareWrite)
      if (engine === 'chromium' && !sameSite) expect(stored).toBe(false)
      expect(warnings).toEqual(
        stored ? [] : [expect.stringMatching(/cross-site frame.*'none'.*partitioned/)],
      )
    },
  )

  // WebKitGTK has no partitions.
  test.skipIf(engine === 'webkit')(
    'a partitioned write behind an unpartitioned cookie names that cause',
    async () => {
      const tab = await open()
      const [stored, read, warnings] = await tab.run(() => [
        cookies.set('a', 'old') && cookies.set('a', 'new', { partitioned: true }),
        cookies.get('a'),
        window.warnings,
      ])
      expect(stored).toBe(read === 'new')
      expect(warnings).toEqual(stored ? [] : [expect.stringMatching(/hidden behind.*partitioned/)])
      if (engine === 'chromium') expect(stored).toBe(false)
    },
  )

  test("a write over the server's HttpOnly cookie returns false, and names that cause", async () => {
    const tab = await open()
    await tab.run(() => fetch('/set-cookie?line=sid%3Dsecret;Path=/;HttpOnly').then(() => {}))
    const [stored, readable, warnings] = await tab.run(() => [
      cookies.set('sid', ''),
      document.cookie === 'sid=',
      window.warnings,
    ])
    expect(stored).toBe(readable)
    expect(warnings).toEqual(stored ? [] : [expect.stringMatching(/enabled is true.*HttpOnly/)])
    if (engine === 'chromium') expect(stored).toBe(false)
  })

  test('a path is written as the URL spells it', async () => {
    const tab = await open(siteUrl('/caf%C3%A9%20bar/menu'))
    const results = await tab.run(async () => {
      const order = defineCookie('order', { path: '/café bar' })
      const updated = [cookies.set(order, '1'), await cookies.update(order, (text) => text + 2)]
      return [...updated, cookies.remove(order), document.cookie]
    })
    expect(results).toEqual([true, '12', true, ''])
  })

  test('a domain in Unicode is written as Punycode', async () => {
    const tab = await open(siteUrl('/', 'app.xn--mnchen-3ya.localhost'))
    expect(await tab.run(() => cookies.set('a', '1', { domain: 'münchen.localhost' }))).toBe(true)
  })

  test('on file:, enabled says whether a write will work, and leaves nothing behind', async (context) => {
    const folder = mkdtempSync(join(tmpdir(), 'livejar-file-'))
    context.onTestFinished(() => rmSync(folder, { recursive: true }))
    writeFileSync(join(folder, 'page.html'), `<meta charset="utf-8"><script>${library}</script>`)
    const tab = await open(pathToFileURL(join(folder, 'page.html')).href)
    const [enabled, left, stored] = await tab.run(() => [
      livejar.cookies.enabled,
      document.cookie,
      livejar.cookies.set('a', '1'),
    ])
    expect([enabled, left]).toEqual([stored, ''])
    if (engine === 'chromium') expect(enabled).toBe(false)
  })

  test('a write in a worker gives a remedy for a worker', async () => {
    const tab = await open()
    const messages = await tab.run((library) => {
      const source = `${library}
        const writes = [livejar.setCookie, livejar.cookies.set, (name) => livejar.cookies.update(name, String)]
        Promise.all(writes.map(async (write) => write('a', '1')).map((done) => done.catch(String))).then(postMessage)`
      const worker = new Worker(
        URL.createObjectURL(new Blob([source], { type: 'text/javascript' })),
      )
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)))
    }, library)
    expect(messages).toEqual(Array(3).fill(expect.stringMatching(/no page. Ask one to write it/)))
  })

  test.each(['react', 'vue'])(
    'with no Cookie Store, a %s guard sees the cookie that a fetch has just set, 20 times of 20',
    async (binding) => {
      const tab = await open(siteUrl('/?noCookieStore'))
      const seen = await tab.run(async (binding) => {
        mount(binding, 'in')
        const seen = []
        while (seen.length < 20) {
          await fetch(`/set-cookie?line=in%3D${seen.length}`)
          // A browser may tell the page of a cookie a moment after the response.
          while (document.cookie !== `in=${seen.length}`) await fetch('/echo')
          await probes[0].rerender()
          seen.push(Number(shown()[0]))
        }
        return seen
      }, binding)
      expect(seen).toEqual([...Array(20).keys()])
    },
  )

  test('a held Vue array takes three pushes and a sort, with one write each', async () => {
    const tab = await open()
    const heard = await tab.run(() => {
      const heard = []
      cookies.subscribe('list', ({ value }) => heard.push(JSON.parse(value).join('')))
      const items = forVue.useCookie('list', { codec: json(), default: () => [] }).value
      for (const item of 'cba') items.push(item)
      items.sort()
      return heard
    })
    expect(heard).toEqual(['c', 'cb', 'cba', 'abc'])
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
