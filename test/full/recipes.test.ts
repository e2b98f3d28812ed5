// The frameworks that have a recipe and no entry. Late writes and loops are in the host suite.
import { describe, expect, test } from 'vitest'
import { recipeApps } from '../apps/apps.ts'
import { useApp } from '../apps/build.ts'
import { useBrowser } from '../browser/browser.ts'
import { createVisitor } from '../hosts/visitor.js'

const open = useBrowser('chromium', { networkEnabled: true })

describe.each(Object.entries(recipeApps))('%s', (name, { isHydrated }) => {
  const app = useApp(name)
  const ids = ['theme', 'server-theme', ...(name === 'Astro' ? ['vue-theme'] : [])]

  const shown = (page) =>
    page
      .evaluate((ids) => ids.map((id) => document.getElementById(id).innerText.trim()), ids)
      .catch(() => {})
  const expectShown = (page, theme) => expect.poll(() => shown(page)).toEqual(ids.map(() => theme))

  /** Opens a tab. Its test fails if it logs anything. */
  async function visit(context, { scripts = true, theme } = {}) {
    const { page } = await open('about:blank')
    const logged = []
    page.on('pageerror', (error) => logged.push(error.message))
    page.on('console', (message) => logged.push(message.text()))
    context.onTestFinished(() => expect(logged).toEqual([]))
    if (theme)
      await page.browserContext().setCookie({ name: 'theme', value: theme, domain: '127.0.0.1' })
    await page.setJavaScriptEnabled(scripts)
    await page.goto(app.url)
    if (scripts) await page.waitForFunction(isHydrated, { polling: 20 })
    return page
  }

  test("the server's HTML is dark, and hydration logs nothing", async (context) => {
    for (const scripts of [false, true]) {
      await expectShown(await visit(context, { scripts, theme: 'dark' }), 'dark')
    }
  })

  test('a change in one tab shows in a second, in its server data too, with one revalidation', async (context) => {
    const [other, page] = [await visit(context), await visit(context)]
    await other.waitForNetworkIdle()
    const requests = []
    other.on(
      'request',
      (request) =>
        /fetch|document|xhr/.test(request.resourceType()) && requests.push(request.url()),
    )
    await page.click('#theme button')
    for (const tab of [page, other]) {
      await tab.bringToFront()
      await expectShown(tab, 'dark')
      // Astro logs an error if a tab is hidden during its view transition.
      await tab.waitForSelector('html:not([data-astro-transition])')
    }
    await other.waitForNetworkIdle({ idleTime: 1000 })
    // In TanStack Start each loader asks by itself.
    expect(requests).toHaveLength(name === 'TanStack Start' ? 2 : 1)
    expect(new Set(requests).size).toBe(requests.length)
  })

  test.for(['render', 'redirect'])(
    'a form post with scripts off shows its write: %s',
    async (button, context) => {
      const page = await visit(context, { scripts: false })
      const [response] = await Promise.all([page.waitForNavigation(), page.click(`#${button}`)])
      expect(response.request().redirectChain()).toHaveLength(button === 'redirect' ? 1 : 0)
      await expectShown(page, 'dark')
      const held = await page.browserContext().cookies()
      expect(held.map(({ name }) => name).sort()).toEqual(['own', 'theme'])
    },
  )

  const extra = {
    'React Router': ['/switch', 'POST', { theme: 'dark' }],
    'TanStack Start': ['/switch', 'POST', { theme: 'dark' }],
    Astro: ['/rewritten', 'GET', { theme: 'dark', after: 'yes' }],
    'Next.js Pages Router': ['/?lang=fr', 'GET', { lang: 'fr' }],
  }[name]

  test(`${extra[1]} ${extra[0]} writes`, async () => {
    const visitor = createVisitor(app.url)
    const response = await visitor.fetch(extra[0], { method: extra[1] })
    expect([response.status < 400, visitor.held()]).toEqual([true, extra[2]])
    if (name === 'Astro') expect(await response.text()).toContain('id="server-theme">dark<')
  })
})
