import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { useBrowser } from '../browser.ts'
import { startServer } from '../process.js'
import { npm } from './npm.ts'

const open = useBrowser('chromium', { networkEnabled: true })
const MARKUP = '</script><b>'

describe.each([
  {
    app: 'next',
    command: (port) => ['npm', 'start', '--', '--port', port],
    isHydrated: () =>
      Object.keys(document.querySelector('main')).some((key) => key.startsWith('__react')),
  },
  {
    app: 'nuxt',
    command: () => [process.execPath, '.output/server/index.mjs'],
    isHydrated: () => window.useNuxtApp?.().isHydrating === false,
  },
])('$app', ({ app, command, isHydrated }) => {
  const cwd = `playground/${app}`
  let server

  beforeAll(async () => {
    await npm(cwd, 'ci')
    await npm(cwd, 'run', 'build')
    server = await startServer((port) => ({
      command: command(port),
      cwd,
      env: { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', HOST: '127.0.0.1', PORT: port },
    }))
  })
  afterAll(() => server?.stop())

  /** A blank tab, in a browser that has a dark theme, a note with markup and an HttpOnly secret. */
  async function newVisitor() {
    const { page } = await open('about:blank')
    const domain = '127.0.0.1'
    await page
      .browserContext()
      .setCookie(
        { domain, name: 'theme', value: 'dark' },
        { domain, name: 'note', value: MARKUP },
        { domain, name: 'sid', value: 'top-secret', httpOnly: true },
      )
    const warnings = []
    page.on('pageerror', (error) => warnings.push(error.message))
    page.on('console', (message) => {
      const isIcon = message.location().url?.endsWith('favicon.ico')
      if (['warn', 'error'].includes(message.type()) && !isIcon) warnings.push(message.text())
    })
    return { page, warnings }
  }

  async function visit(page) {
    await page.goto(server.url)
    await page.waitForFunction(isHydrated)
  }

  const state = (page) =>
    page.evaluate(() => ({
      theme:
        getComputedStyle(document.querySelector('main')).colorScheme === 'dark' ? 'dark' : 'light',
      note: document.querySelector('output').textContent,
      markup: document.querySelectorAll('b').length,
    }))

  test('the first HTML is dark with JavaScript off, with markup as text and no secret', async () => {
    const { page } = await newVisitor()
    await page.setJavaScriptEnabled(false)
    const html = await (await page.goto(server.url)).text()
    expect(await state(page)).toEqual({ theme: 'dark', note: MARKUP, markup: 0 })
    expect(html).not.toContain('top-secret')
    expect(html).not.toContain(MARKUP)
  })

  test('the client and then a route change the theme, and a second tab follows', async () => {
    const [first, second] = [await newVisitor(), await newVisitor()]
    await visit(second.page)
    await visit(first.page)
    for (const [button, theme] of [
      ['#client', 'light'],
      ['#server', 'dark'],
    ]) {
      await first.page.bringToFront()
      await first.page.click(button)
      for (const { page } of [first, second]) {
        await expect.poll(() => state(page)).toEqual({ theme, note: MARKUP, markup: 0 })
      }
    }
    expect([...first.warnings, ...second.warnings]).toEqual([])
  })

  test('a cookie that changes between render and hydration causes no warning', async () => {
    const { page, warnings } = await newVisitor()
    await page.evaluateOnNewDocument(() => (document.cookie = 'theme=light; Path=/'))
    expect(await (await page.goto(server.url)).text()).toContain('data-theme="dark"')
    await expect.poll(async () => (await state(page)).theme).toBe('light')
    expect(warnings).toEqual([])
  })
})
