import { createServerJar } from 'livejar/server'
import { PassThrough } from 'node:stream'
import { version } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { renderToNodeStream } from 'vue/server-renderer'
import { siteUrl, useBrowser } from './browser.ts'
import { listen } from '../helpers/listen.js'
import { reactPage, theme, vuePage } from './universal.ts'

const open = useBrowser()

const streams = {
  react(provided, gate) {
    const output = new PassThrough()
    const stream = renderToPipeableStream(reactPage(provided, gate), {
      onShellReady: () => stream.pipe(output),
    })
    return output
  },
  vue: (provided, gate) => renderToNodeStream(vuePage(provided, gate)),
}

const outputs = () => [...document.querySelectorAll('main output')].map((node) => node.textContent)

const UNPICKED = expect.stringMatching(/"theme".*Add it to pick/)

describe.each(['react', 'vue'])('%s', (binding) => {
  /** Opens a tab whose browser has `theme=dark` and an HttpOnly secret, and serves the page. */
  async function arrive(context, { told = true, gate } = {}) {
    let html = ''
    const server = await listen((request, response) => {
      if (request.url !== '/') return response.end()
      const jar = createServerJar(request)
      const initial = jar.pick(theme)
      response.setHeader('Content-Type', 'text/html')
      response.write(
        `<!doctype html><script>provided = ${JSON.stringify(told && { initial })}</script>`,
      )
      response.write(
        `<script type="module" async src="${siteUrl('/fixture.js')}"></script><div id="root">`,
      )
      streams[binding](told && { jar, initial }, gate)
        .on('data', (chunk) => (html += chunk))
        .pipe(response)
    })
    context.onTestFinished(server.close)
    const tab = await open()
    await tab.run(() => fetch('/set-cookie?line=theme%3Ddark&line=sid%3Dsecret;HttpOnly'))
    return { ...tab, url: `http://localhost:${server.port}/`, html: () => html }
  }

  /** Hydrates the shell, and then the late part. Neither may mismatch or replace the server's nodes. */
  async function expectCleanHydration(tab, live) {
    await tab.page.waitForSelector('main output:nth-of-type(2)')
    const nodes = await tab.page.$$('main output')
    await tab.run((binding) => hydrate(binding), binding)
    await expect.poll(async () => (await tab.run(outputs))[0]).toBe(`${live} ${live} ${live}`)
    await tab.run(() => openGate())
    await expect.poll(() => tab.run(() => hydrated)).toBeGreaterThan(1)
    await expect.poll(() => tab.run(outputs)).toEqual(Array(2).fill(`${live} ${live} ${live}`))
    for (const node of nodes) expect(await node.evaluate((node) => node.isConnected)).toBe(true)
    expect(await tab.run(() => warnings)).toEqual([])
  }

  test('the first HTML is dark with JavaScript off, and holds no secret', async (context) => {
    const tab = await arrive(context)
    await tab.page.setJavaScriptEnabled(false)
    await tab.goto(tab.url)
    expect((await tab.run(outputs))[0]).toBe('dark dark dark')
    expect(await tab.page.content()).not.toMatch(/light|secret|sid/)
  })

  test('hydrates what the server was told', async (context) => {
    const tab = await arrive(context)
    await tab.goto(tab.url)
    await expectCleanHydration(tab, 'dark')
  })

  test('hydrates the default when the server was told nothing, in silence, and goes live', async (context) => {
    const tab = await arrive(context, { told: false })
    await tab.goto(tab.url)
    expect(tab.html()).not.toContain('dark')
    await expectCleanHydration(tab, 'dark')
  })

  test('ends on a value that changed between render and hydration', async (context) => {
    const tab = await arrive(context)
    await tab.goto(tab.url)
    await tab.run(() => (document.cookie = 'theme=light'))
    await expectCleanHydration(tab, 'light')
  })

  test('a cookie that was not picked is named by a warning', async (context) => {
    const tab = await arrive(context, { told: false })
    await tab.goto(tab.url)
    await tab.run((binding) => ((provided = { initial: {} }), hydrate(binding)), binding)
    await expect.poll(async () => (await tab.run(outputs))[0]).toBe('dark dark dark')
    expect(await tab.run(() => warnings)).toEqual([UNPICKED])
  })

  if (binding === 'react') {
    test('going live above a boundary that has yet to hydrate warns only in React 18', async (context) => {
      const tab = await arrive(context, { told: false })
      await tab.goto(tab.url)
      await tab.run(() => hydrate('react', true))
      await expect.poll(async () => (await tab.run(outputs))[0]).toBe('dark dark dark')
      await tab.run(() => openGate())
      await expect.poll(() => tab.run(outputs)).toEqual(['dark dark dark', 'dark dark dark'])
      const inReact18 = [expect.stringContaining('received an update before it finished hydrating')]
      expect(await tab.run(() => warnings)).toEqual(version.startsWith('18.') ? inReact18 : [])
    })

    test('a part that streams in after the cookie has changed ends on the live value', async (context) => {
      let finish
      const tab = await arrive(context, { gate: new Promise((resolve) => (finish = resolve)) })
      const loading = tab.goto(tab.url)
      await tab.page.waitForFunction(
        () => window.provided && window.hydrate && document.querySelector('output'),
      )
      await tab.run(() => (hydrate('react'), openGate()))
      await tab.page.waitForFunction(() => window.hydrated)
      await tab.run(() => cookies.set('theme', 'light'))
      await expect.poll(() => tab.run(outputs)).toEqual(['light light light'])
      finish()
      await loading
      expect(tab.html()).not.toContain('light')
      await expect.poll(() => tab.run(outputs)).toEqual(['light light light', 'light light light'])
      expect(await tab.run(() => warnings)).toEqual([])
    })
  }
})
