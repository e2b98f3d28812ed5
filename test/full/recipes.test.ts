// Each framework's page of the manual, pasted into an app. Late writes and loops are in the host suite.
import { describe, expect, test } from 'vitest'
import { apps, frameworks } from '../apps/apps.ts'
import { useApp } from '../apps/build.ts'
import { newest } from '../apps/newest.js'
import { expectText, watchLogs } from '../apps/visit.ts'
import { useBrowser } from '../browser/browser.ts'
import { createVisitor } from '../hosts/visitor.js'

const open = useBrowser('chromium', { networkEnabled: true })

describe.each(Object.entries(frameworks))('%s', (name, [appName, home]) => {
  const app = useApp(appName)
  const ids = ['lang', 'server-lang', ...(name === 'Astro' ? ['vue-lang'] : [])]
  const isPaged = name === 'Next.js Pages Router'

  async function expectShown(page, lang) {
    for (const id of ids) await expectText(page, id, lang)
  }

  async function visit(context, { scripts = true, lang, path = home } = {}) {
    const { page } = await open('about:blank')
    const logged = watchLogs(context, page)
    // These are production builds, so any other message counts too.
    page.on('console', (message) => message.type() === 'error' || logged.push(message.text()))
    if (lang)
      await page.browserContext().setCookie({ name: 'lang', value: lang, domain: '127.0.0.1' })
    await page.setJavaScriptEnabled(scripts)
    await page.goto(new URL(path, app.url).href)
    if (scripts && path === home)
      await page.waitForFunction(apps[appName].isHydrated, { polling: 20 })
    return page
  }

  /** The URLs that a page asks for data from now on. */
  function recordRequests(page) {
    const urls = []
    page.on(
      'request',
      (each) =>
        /fetch|document|xhr/.test(each.resourceType()) &&
        // Nuxt fetches its build's manifest whenever the browser is idle.
        !each.url().includes('/_nuxt/builds/') &&
        urls.push(`${each.method()} ${each.url()}`),
    )
    return urls
  }

  test("the server's HTML has the cookie, and hydration logs nothing", async (context) => {
    for (const scripts of [false, true])
      await expectShown(await visit(context, { scripts, lang: 'fr' }), 'fr')
  })

  // The others answer a 404 outside the manual's root.
  const paths = /React Router|TanStack/.test(name) ? [home, '/missing'] : isPaged ? [] : [home]
  test.for(paths)('<html> has the cookie on %s', async (path) => {
    const response = await createVisitor(app.url, { lang: 'fr' }).fetch(path)
    expect(response.status).toBe(path === home ? 200 : 404)
    expect(await response.text()).toMatch(/<html[^>]* lang="fr"/)
  })

  test("the manual's own page shows the cookie, and its button writes it", async (context) => {
    const own = { Nuxt: '/slow', 'Next.js Pages Router': '/account?french' }[name] ?? '/language'
    const page = await visit(context, { path: own })
    await page.waitForNetworkIdle()
    if (!isPaged) await page.click('button')
    await expect
      .poll(() => page.evaluate(() => [document.body.innerText.slice(0, 2), document.cookie]))
      .toEqual(['fr', 'lang=fr'])
  })

  test('a change in one tab shows in a second, in its server data too, with one refresh', async (context) => {
    const [other, page] = [await visit(context), await visit(context)]
    await other.waitForNetworkIdle()
    const requests = recordRequests(other)
    await page.click('#lang button')
    for (const tab of [page, other]) {
      await tab.bringToFront()
      await expectShown(tab, 'fr')
    }
    await other.waitForNetworkIdle({ idleTime: 1000 })
    // In TanStack Start each loader asks by itself.
    expect(requests, requests.join()).toHaveLength(name === 'TanStack Start' ? 2 : 1)
    expect(new Set(requests).size).toBe(requests.length)
  })

  // In these two, a plain form posts to a route, which can only redirect.
  const buttons = ['Next.js', 'Nuxt'].includes(name) ? ['redirect'] : ['render', 'redirect']
  test.for(buttons)('a form post with scripts off shows its write: %s', async (button, context) => {
    const page = await visit(context, { scripts: false })
    const [response] = await Promise.all([page.waitForNavigation(), page.click(`#${button}`)])
    expect(response.request().redirectChain()).toHaveLength(button === 'redirect' ? 1 : 0)
    await expectShown(page, 'fr')
    const held = await page.browserContext().cookies()
    expect(held.map(({ name }) => name).sort()).toEqual(['lang', 'own'])
  })

  if (name === 'Next.js') {
    test('the Sidebar recipe renders closed with scripts off', async (context) => {
      const page = await visit(context, { path: '/sidebar' })
      await page.waitForNetworkIdle()
      await page.click('aside button')
      await expect.poll(() => page.evaluate(() => document.cookie)).toBe('sidebar=false')
      const plain = await visit(context, { path: '/sidebar', scripts: false })
      const html = await plain.content()
      expect(html).toMatch(/<button aria-expanded="false">Menu<\/button><nav hidden="">/)
    })

    test("a definition from a 'use client' file gets an error that says why", async () => {
      const html = await (await createVisitor(app.url).fetch('/sidebar/client')).text()
      const messages = [...html.matchAll(/<li>(.*?)<\/li>/g)].map(([, message]) => message)
      expect(messages).toEqual(
        Array(6).fill(expect.stringMatching(/use client.*Move its definition/)),
      )
    })
  }

  if (name === 'React Router') {
    test('a post that changes the cookie runs the loaders once', async (context) => {
      const page = await visit(context)
      await page.waitForNetworkIdle()
      const requests = recordRequests(page)
      await page.click('#stay')
      await expectShown(page, 'fr')
      await page.waitForNetworkIdle({ idleTime: 1000 })
      expect(requests.map((each) => each.split(' ')[0])).toEqual(['POST', 'GET'])
    })
  }

  if (name === 'Astro') {
    test('a rewrite sees the write before it, and middleware can write after it', async () => {
      const visitor = createVisitor(app.url)
      const response = await visitor.fetch('/rewritten')
      expect([response.status, visitor.held()]).toEqual([200, { lang: 'fr', after: 'yes' }])
      expect(await response.text()).toMatch(/id="server-lang"[^>]*>fr</)
    })

    test.for([
      newest
        ? ['an empty 404 keeps every cookie', '/gone', { one: 'yes', two: 'yes' }]
        : ['an empty 404 keeps only the last cookie', '/gone', { two: 'yes' }],
      [
        'a rewrite to the 404 page keeps them all',
        '/gone?rewrite',
        { one: 'yes', two: 'yes', missed: 'yes' },
      ],
    ])('%s', async ([, path, held]) => {
      const visitor = createVisitor(app.url)
      expect([(await visitor.fetch(path)).status, visitor.held()]).toEqual([404, held])
    })

    test('an island on a prerendered page needs no initial', async (context) => {
      const page = await visit(context, { path: '/static', lang: 'fr' })
      await expect.poll(() => page.evaluate(() => document.body.innerText.trim())).toBe('fr')
    })
  }
})
