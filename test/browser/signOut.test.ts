// The recipes for a sign-out and for a shared token, against a site and a slow sign-on provider.
import { readFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { bundle } from '../helpers/bundle.ts'
import { listen } from '../helpers/listen.js'
import { useBrowser } from './browser.ts'

const open = useBrowser()
const RECIPES = './docs/.samples/recipes'
const pathOf = (tab) => expect.poll(() => tab.run(() => location.pathname).catch(() => {}))

const inReadme = /```js\n(import \{ onSignOut \}.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1]
const watchers = {
  "the README's line": [inReadme.replace('./session', `${RECIPES}/session.ts`), '/'],
  'the guard': [
    `import { Guard } from '${RECIPES}/Guard.tsx'
    import { createElement } from 'react'
    import { createRoot } from 'react-dom/client'
    createRoot(document.querySelector('p')).render(createElement(Guard))`,
    '/sign-in',
  ],
}

describe.each(Object.entries(watchers))('%s', (_, [watcher, signedOutPath]) => {
  const script = () =>
    bundle(
      `${watcher}
      import { signOut } from '${RECIPES}/session.ts'
      document.getElementById('fetch').onclick = ({ target }) => signOut(target.value)`,
      { minify: true, jsx: 'automatic' },
    )

  /** Two signed-in tabs. The provider answers only once `release` is called. */
  async function signIn(context, finish = (response, site) => redirect(response, `${site}/bye`)) {
    let release
    let signIns = 0
    const released = new Promise((resolve) => (release = resolve))
    const provider = await listen(async (_, response) => {
      await Promise.all([released, pause(300)])
      finish(response, site.url)
    })
    const site = await listen((request, response) => {
      const { url, headers } = request
      response.setHeader('Content-Type', 'text/html')
      if (url === '/app.js') return response.end(script())
      if (url === '/late.js') return released.then(() => response.end(script()))
      if (url === '/slow')
        return response.end(
          '<p></p><button id="fetch"></button><script async src="/late.js"></script>',
        )
      if (url === '/account') {
        // Only at the sign-in, and not when Back has to load the page anew.
        if (signIns++ < 2) response.setHeader('Set-Cookie', 'signed_in=1')
        return response.end(`<a id="link" href="/sign-out">Link</a><button id="fetch" value="${provider.url}">Fetch</button>
          <form method="post" action="/sign-out"><button id="form">Form</button></form>
          <p></p><script src="/app.js"></script>`)
      }
      if (url === '/ended') return pause(300).then(() => response.writeHead(204).end())
      if (url !== '/sign-out') return response.end('Signed out')
      response.setHeader('Set-Cookie', 'signed_in=; Max-Age=0')
      // A fetch too hears of the cookie well before it has its answer.
      redirect(response, headers['sec-fetch-mode'] === 'navigate' ? provider.url : '/ended')
    })
    for (const { close } of [site, provider]) context.onTestFinished(close)
    const tabs = [await open(`${site.url}/account`), await open(`${site.url}/account`)]
    return { other: tabs[0], tab: tabs[1], release }
  }
  const redirect = (response, Location) => response.writeHead(303, { Location }).end()

  test.for(['link', 'form', 'fetch'])(
    'a sign-out by %s reaches its last page, and another tab leaves before that',
    async (id, context) => {
      const { other, tab, release } = await signIn(context)
      // Puppeteer ends a click only once its navigation has arrived.
      const click = tab.page.click(`#${id}`)
      await pathOf(other).toBe(signedOutPath)
      release()
      await click
      await pathOf(tab).toBe('/bye')
    },
  )

  test('a tab that is still loading during the sign-out leaves', async (context) => {
    const { other, tab, release } = await signIn(context)
    await other.run(() => void setTimeout(() => location.assign('/slow')))
    await pathOf(other).toBe('/slow')
    const click = tab.page.click('#link')
    await expect.poll(() => other.run(() => document.cookie)).toBe('')
    release()
    await click
    await pathOf(tab).toBe('/bye')
    await pathOf(other).toBe(signedOutPath)
  })

  test('after Back, the signed-in page leaves with no wait', async (context) => {
    const { tab, release } = await signIn(context)
    // With the clock stopped, the recipe's ten seconds would never end.
    await tab.run(() => {
      const now = Date.now()
      Date.now = () => now
      addEventListener('pageshow', ({ persisted }) => (sessionStorage.wasCached = persisted))
    })
    release()
    await tab.page.click('#fetch')
    await pathOf(tab).toBe('/bye')
    await tab.back()
    await pathOf(tab).toBe(signedOutPath)
    expect(await tab.run(() => sessionStorage.wasCached)).toBe('true')
  })

  test('a tab whose navigation comes to nothing still leaves', async (context) => {
    const { tab, release } = await signIn(context, (response) => response.writeHead(204).end())
    release()
    await tab.page.click('#link')
    await expect.poll(() => tab.run(() => document.cookie)).toBe('')
    // The recipe waits ten seconds for the navigation.
    await tab.run(() => {
      const { now } = Date
      Date.now = () => now() + 10_000
    })
    await pathOf(tab).toBe(signedOutPath)
  })
})

describe('a token that several tabs renew', () => {
  /** Three tabs with an expired token. Each renewal waits in `renewals` for the test to answer it. */
  async function openTabs(context) {
    const script = bundle(
      `import * as recipe from '${RECIPES}/token.ts'
      import { cookies } from 'livejar'
      Object.assign(window, recipe, { cookies })`,
    )
    const renewals = []
    const site = await listen(({ url }, response) => {
      if (url === '/renew') return void renewals.push(response)
      response.setHeader('Content-Type', 'text/html')
      response.end(url === '/app.js' ? script : '<script src="/app.js"></script>')
    })
    context.onTestFinished(site.close)
    const tabs = [await open(site.url), await open(site.url), await open(site.url)]
    await tabs[0].run(() =>
      cookies.update(token, () => ({ access: 'old', refresh: 'r', until: 0 })),
    )
    for (const tab of tabs) await expect.poll(() => tab.run(() => document.cookie)).toMatch('old')

    const untilWaiting = (count) =>
      expect
        .poll(() => tabs[0].run(async () => (await navigator.locks.query()).pending.length))
        .toBe(count)
    const results = tabs.map((tab) => tab.run(() => getAccess().catch(({ message }) => message)))
    await untilWaiting(2)
    await expect.poll(() => renewals.length).toBe(1)
    return { tabs, renewals, results }
  }
  const grant = (response) =>
    response.end(JSON.stringify({ access: 'new', refresh: 's', until: Date.now() + 600_000 }))
  async function expectNoToken(tabs) {
    for (const tab of tabs) await expect.poll(() => tab.run(() => document.cookie)).toBe('')
  }

  test('the server gets one renewal, and every tab its token', async (context) => {
    const { renewals, results } = await openTabs(context)
    grant(renewals[0])
    expect([await Promise.all(results), renewals.length]).toEqual([['new', 'new', 'new'], 1])
  })

  test.for([0, 1, 2])('a sign-out in tab %i during it leaves no token', async (index, context) => {
    const { tabs, renewals, results } = await openTabs(context)
    await tabs[index].run(() => void (window.dropped = dropToken()))
    grant(renewals[0])
    await Promise.all([...results, tabs[index].run(() => dropped)])
    await expectNoToken(tabs)
    expect(renewals).toHaveLength(1)
  })

  test('a refusal signs every tab out', async (context) => {
    const { tabs, renewals, results } = await openTabs(context)
    renewals[0].writeHead(401).end()
    expect([await Promise.all(results), renewals.length]).toEqual([Array(3).fill(undefined), 1])
    await expectNoToken(tabs)
  })

  test('after a failure, the next tab tries again', async (context) => {
    const { renewals, results } = await openTabs(context)
    renewals[0].writeHead(500).end()
    await expect.poll(() => renewals.length).toBe(2)
    grant(renewals[1])
    expect((await Promise.all(results)).sort()).toEqual([
      'The token was not renewed.',
      'new',
      'new',
    ])
  })
})
