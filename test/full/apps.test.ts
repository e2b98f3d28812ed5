import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { watchLogs } from '../apps/visit.ts'
import { withScript } from '../apps/withScript.ts'
import { engines, useBrowser } from '../browser/browser.ts'
import { nextApps, nuxtApps } from '../apps/apps.ts'
import { useApp } from '../apps/build.ts'
import { newest } from '../apps/newest.js'

const open = useBrowser('chromium', { networkEnabled: true })
const MARKUP = '</script><b>'
const TEXTS = ['100%', 'a+b', 'a%20b', 'é', '{"a":[1,"é; %"]}']

/** Runs first in a page. It collects what is logged, and notes a theme that is set before the body. */
function spy() {
  window.logged = []
  for (const level of ['warn', 'error']) console[level] = (...parts) => logged.push(parts.join())
  addEventListener('error', ({ message }) => logged.push(message))
  const html = document.documentElement
  const note = () => document.body || (window.beforeBody = html.className)
  new MutationObserver(note).observe(html, { attributes: true })
}

describe.each(Object.entries({ ...nextApps, ...nuxtApps }))(
  '%s',
  (name, { isHydrated, isBrief, ...config }) => {
    const app = useApp(name)
    const isNext = name.startsWith('Next')

    const request = (path, cookie = '', init) =>
      fetch(new URL(path, app.url), {
        redirect: 'manual',
        ...init,
        headers: { cookie, 'content-type': 'application/json' },
      })
    const post = (body, cookie) =>
      request('/api/cookies', cookie, { method: 'POST', body: JSON.stringify(body) })
    const pairsOf = ({ headers }) => [
      ...new Set(headers.getSetCookie().map((line) => line.split(';')[0])),
    ]

    /** The text of an element in the server's HTML. */
    async function inHtml(response, id) {
      const [, text] = new RegExp(`id="${id}"[^>]*>(.*?)</`).exec(await response.text())
      return text.replaceAll('&quot;', '"').replaceAll('&lt;', '<').replaceAll('&gt;', '>')
    }

    /** Opens a tab and waits until it has hydrated. Its test fails if it logs anything. */
    async function visit(context, path = '/', prepare) {
      const { page } = await open('about:blank')
      const logged = watchLogs(context, page)
      await prepare?.(page)
      const html = await (await page.goto(new URL(path, app.url).href)).text()
      await page.waitForFunction(isHydrated, { polling: 20 })
      return Object.assign(page, { html, logged })
    }

    const plant = (values) => (page) =>
      page.browserContext().setCookie(
        ...Object.entries(values).map(([name, value]) => ({
          name,
          value,
          domain: '127.0.0.1',
          httpOnly: name === 'sid',
        })),
      )
    const textOf = (page, id) =>
      page.evaluate((id) => document.getElementById(id)?.textContent, id).catch(() => {})

    /** Waits until each tab's hooks, and its server components if it has any, show this. */
    async function expectShown(pages, id, text) {
      for (const page of pages) {
        for (const each of isNext ? [id, `server-${id}`] : [id]) {
          await expect.poll(() => textOf(page, each)).toBe(text)
        }
      }
    }

    async function fill(page, id, text) {
      await page.bringToFront()
      await page.$eval(id, (input) => (input.focus(), input.select()))
      await page.keyboard.sendCharacter(text)
    }

    test("the HTML has the visitor's values, with markup as text and no secret", async (context) => {
      const values = {
        theme: 'dark',
        note: MARKUP,
        tags: '[%22a%22]',
        user: 'Ada',
        sid: 'top-secret',
      }
      const page = await visit(context, '/', plant(values))
      expect(page.html).toMatch(/id="theme">dark<.*id="tags">a<.*id="user">Ada</s)
      expect(page.html).not.toContain('top-secret')
      expect(page.html).not.toContain(MARKUP)
      await expectShown([page], 'note', MARKUP)
      // Nuxt's app does not pick the tags, and keeps them in a Pinia store.
      if (!isNext) expect(/id="__NUXT_DATA__".*/s.exec(page.html)[0]).not.toMatch(/tags|Ada/)
    })

    test('a cookie that changes between render and hydration causes no warning', async (context) => {
      const page = await visit(context, '/', async (page) => {
        await plant({ theme: 'dark' })(page)
        await page.evaluateOnNewDocument(() => (document.cookie = 'theme=light; Path=/'))
      })
      expect(page.html).toContain('id="theme">dark<')
      await expectShown([page], 'theme', 'light')
    })

    test.for(isBrief ? TEXTS.slice(-1) : TEXTS)(
      '%s reads the same on both sides, whoever wrote it',
      async (text, context) => {
        const readByRoute = (page) =>
          page.evaluate(async () => (await (await fetch('/api/cookies')).json()).note)
        const path = `/?note=${encodeURIComponent(text)}`
        expect(await inHtml(await request(path, 'note=old'), 'note')).toBe(text)
        const [page, other] = [await visit(context), await visit(context)]
        const writers = [
          () => fill(page, '#type', text),
          () => fill(page, '#draft', text).then(() => page.click('#save')),
          () => page.evaluate((path) => fetch(path).then(() => {}), path),
          () =>
            page.evaluate((note) => {
              const headers = { 'content-type': 'application/json' }
              return fetch('/api/cookies', {
                method: 'POST',
                headers,
                body: JSON.stringify({ note }),
              }).then(() => {})
            }, text),
        ]
        for (const write of writers) {
          await write()
          await expectShown([page, other], 'note', text)
          expect(await readByRoute(page)).toBe(text)
          await page.click('#remove')
          await expectShown([page, other], 'note', '')
          expect(await page.evaluate(() => document.cookie)).toBe('')
        }
      },
    )

    test("a script's stray % and the first of two cookies read as in the page", async () => {
      expect(await inHtml(await request('/', 'note=100%; note=second'), 'note')).toBe('100%')
    })

    test("a definition's lifetime and sameSite reach the browser", async (context) => {
      const page = await visit(context, '/?note=early')
      for (const value of ['early', 'late']) {
        await expect.poll(() => page.evaluate(() => document.cookie)).toBe(`note=${value}`)
        const [{ expires, sameSite }] = await page.browserContext().cookies()
        expect([Math.round((expires - Date.now() / 1000) / 3600), sameSite]).toEqual([
          720,
          'Strict',
        ])
        await page.goto(app.url)
        await page.waitForFunction(isHydrated)
        await fill(page, '#draft', 'late')
        await page.click('#save')
      }
    })

    test('too large a value and one that the schema refuses throw, and the error keeps other writes', async () => {
      const responses = [
        await post({ note: 'é'.repeat(700) }),
        await post({ note: 'kept', tags: [1] }),
      ]
      expect(responses.map(({ status }) => status)).toEqual([400, 400])
      expect(responses.map(pairsOf)).toEqual([[], ['note=kept']])
      expect(await responses[0].text()).toContain('too-large')
      expect(await responses[1].text()).toContain('invalid-value')
      expect(await (await post({ tags: ['a;b', '%'] })).json()).toMatchObject({
        tags: ['a;b', '%'],
      })
    })

    test("a guard's redirect keeps its cookie, and lets a signed-in visitor through", async () => {
      const refused = await request('/account')
      expect([Math.floor(refused.status / 100), pairsOf(refused)]).toEqual([
        3,
        ['note=Please%20sign%20in'],
      ])
      expect(await inHtml(await request('/account', 'sid=1; user=Ada'), 'account')).toBe('Ada')
    })

    test.for(isBrief ? ['100%'] : ['Ada', '100%', 'a%20b'])(
      'signing in as %s and out again redirects, and a second tab follows',
      async (user, context) => {
        const [other, page] = [await visit(context), await visit(context)]
        await fill(page, '#name', user)
        await page.click('#sign-in')
        await expect.poll(() => textOf(page, 'account')).toBe(user)
        await expect.poll(() => textOf(other, 'user')).toBe(user)
        expect(await page.content()).not.toContain('secret-')
        // When an action redirects, Next decodes its cookies twice. It fails, and the page recovers.
        if (isNext && user === '100%') {
          expect(page.logged.splice(0)).toEqual([expect.stringContaining('500')])
        }
        await page.waitForSelector('#sign-out', { visible: true })
        await page.click('#sign-out')
        for (const tab of [page, other]) await expect.poll(() => textOf(tab, 'user')).toBe('')
        expect(await page.browserContext().cookies()).toEqual([])
      },
    )

    const crowd = isBrief ? 100 : 1000
    test(`${crowd} interleaved requests render their own cookies`, async () => {
      for (let first = 0; first < crowd; first += 50) {
        const notes = Array.from({ length: 50 }, (_, index) => `n${first + index}`)
        const ask = (note, index) =>
          index % 2 ? request(`/?note=${note}`, 'note=old') : request('/', `note=${note}`)
        expect(
          await Promise.all(notes.map(async (...args) => inHtml(await ask(...args), 'note'))),
        ).toEqual(notes)
      }
    })

    test('the earlier set-up still works', async (context) => {
      const page = await visit(context, '/extras/earlier', plant({ theme: 'dark' }))
      expect(page.html).toContain('id="theme">dark<')
      await page.evaluate(() => (document.cookie = 'theme=light; Path=/'))
      await expect.poll(() => textOf(page, 'theme')).toBe('light')
    })

    describe.each(isBrief ? ['chromium'] : engines)('in %s', (engine) => {
      const openIn = useBrowser(engine)

      test('a prerendered page is dark before its body is parsed, and hydrates in silence', async (context) => {
        expect(readFileSync(`${app.folder}/${config.staticPage}`, 'utf8')).toContain(
          'id="theme">system<',
        )
        const server = await withScript(context, app, spy)
        const tab = await openIn(`${server.url}/static`)
        await tab.run(() => void (document.cookie = 'theme=dark; Path=/'))
        await tab.goto(`${server.url}/static?again`)
        const state = () => [
          document.getElementById('theme').textContent,
          document.documentElement.className,
        ]
        await expect.poll(() => tab.run(state)).toEqual(['dark', 'dark'])
        expect(await tab.run(() => [beforeBody, document.cookie])).toEqual(['dark', 'theme=dark'])
        await tab.run(() => document.getElementById('switch').click())
        await expect.poll(() => tab.run(state)).toEqual(['light', 'light'])
        expect(await tab.run(() => logged)).toEqual([])
      })
    })

    if (config.env?.CACHE_COMPONENTS) {
      test('the shell is static, and shows no cookie', () => {
        const shell = readFileSync(`${app.folder}/.next/server/app/index.html`, 'utf8')
        expect(shell).toContain('<h1>livejar in Next.js</h1>')
        expect(shell).not.toContain('id="theme"')
      })
    }

    if (isNext) {
      function countRefreshes(pages) {
        const counter = { count: 0 }
        for (const page of pages)
          page.on('request', (request) => request.headers().rsc && counter.count++)
        return counter
      }

      test('the last of 50 keys refreshes both tabs', async (context) => {
        const pages = [await visit(context), await visit(context)]
        await pages[1].type('#type', 'x'.repeat(50))
        await expectShown(pages, 'note', 'x'.repeat(50))
      })

      test('a burst of 50 writes refreshes both tabs with a handful of requests', async (context) => {
        const pages = [await visit(context), await visit(context)]
        const refreshes = countRefreshes(pages)
        await pages[1].focus('#type')
        // Real keys come with pauses on a busy machine, and each pause rightly ends a burst.
        await pages[1].evaluate(() => {
          for (let keys = 0; keys < 50; keys++) document.execCommand('insertText', false, 'x')
        })
        await expectShown(pages, 'note', 'x'.repeat(50))
        expect(refreshes.count).toBeLessThanOrEqual(8)
      })

      test('a cookie that changes on every refresh starts no loop, and a real write still counts', async (context) => {
        const pages = [await visit(context), await visit(context)]
        const refreshes = countRefreshes(pages)
        for (const page of pages) {
          await page.setRequestInterception(true)
          // The proxy then writes a new note in each response.
          page.on('request', (request) =>
            request.continue({ url: `${request.url()}&note=r${refreshes.count}` }),
          )
        }
        for (const theme of ['dark', 'light']) {
          refreshes.count = theme === 'dark' ? 0 : 100
          await pages[1].click('#switch')
          await expectShown(pages, 'theme', theme)
          // A loop would keep this from ever being true.
          await Promise.all(
            pages.map((page) => page.waitForNetworkIdle({ idleTime: 2500, timeout: 60_000 })),
          )
          expect(refreshes.count % 100).toBeLessThanOrEqual(20)
        }
      })

      test('the render after an action tells an empty cookie from a removed one, and picks no secret', async (context) => {
        const page = await visit(context, '/extras/action', plant({ gone: '' }))
        await page.click('#act')
        await expect.poll(() => textOf(page, 'seen')).toBe('{"empty":""}')
        expect(await page.evaluate(() => document.cookie)).toBe('empty=')
      })

      test('the build warns of nothing in livejar', () => {
        expect(readFileSync(`${app.folder}/build.log`, 'utf8')).not.toContain(
          'node_modules/livejar',
        )
      })

      test("a provider inside another renders both's picks", async (context) => {
        const page = await visit(context, '/extras/nested', plant({ theme: 'dark', note: 'inner' }))
        expect(page.html).toMatch(/id="theme">dark<.*id="note">inner</s)
      })

      test.each(['secret', 'ownSecret'])(
        'what the proxy sets HttpOnly is not picked: %s',
        async (query) => {
          const response = await request(`/extras/nested?${query}`)
          expect(pairsOf(response)).toContain('sid=top-secret')
          expect(await response.text()).not.toContain('top-secret')
        },
      )

      test('a link with no prefetch passes a guard, once a hook has set its cookie', async (context) => {
        const page = await visit(context, '/extras/rest')
        await page.click('#finish')
        await page.click('#guarded')
        await expect.poll(() => textOf(page, 'inside')).toBe('Inside')
      })

      test('a write while rendering says where writing is allowed', async () => {
        expect(await (await request('/extras/rendering')).text()).toMatch(
          /unavailable: .*server action/,
        )
      })

      test('what Next cannot store is refused, and its own writes are read and kept', async () => {
        const response = await request('/extras/limits', '', { method: 'POST' })
        expect(await response.json()).toEqual([
          true,
          'invalid-attribute',
          'invalid-value',
          'too-large',
          'a b',
        ])
        expect(pairsOf(response)).toEqual(['own=a%20b', 'a=a%20b'])
      })

      test('a handler in withCookieJar that throws still sends its cookies', async () => {
        const response = await request('/extras/wrapped', '', { method: 'POST' })
        expect([response.status, pairsOf(response)]).toEqual([500, ['a=100%25']])
      })
    } else {
      test('a cached page hydrates from the defaults, and overwrites nothing', async (context) => {
        const page = await visit(context, '/extras/cached', plant({ theme: 'dark', user: 'Ada' }))
        expect(page.html).not.toMatch(/Ada|id="theme">dark/)
        await expectShown([page], 'theme', 'dark')
        await expectShown([page], 'user', 'Ada')
      })

      const page = (path, cookie) =>
        fetch(new URL(path, app.url), { headers: { accept: 'text/html', cookie } })
      const tokensIn = (response) => pairsOf(response).filter((pair) => pair.startsWith('token='))

      test('the error page sees a token that was replaced, and does not spend the old one again', async () => {
        const response = await page('/missing', 'token=once')
        expect(tokensIn(response)).toEqual([`token=${await inHtml(response, 'token')}`])
      })

      test("useFetch, $fetch and an island see it too, and the island's write arrives", async () => {
        const response = await page('/extras/inner', 'token=once')
        const [pair, ...others] = tokensIn(response)
        expect([others, pairsOf(response).includes('island=written')]).toEqual([[], true])
        for (const id of ['by-fetch', 'by-hand', 'island']) {
          expect(`token=${(await inHtml(response.clone(), id)).trim()}`).toBe(pair)
        }
      })

      test("they see a write by h3's own setCookie, and pick no secret", async () => {
        expect(await inHtml(await page('/missing?ownToken', 'token=old'), 'token')).toBe('new')
        expect(await inHtml(await page('/extras/inner?ownToken', 'token=old'), 'by-fetch')).toBe(
          'new',
        )
        const html = await (await page('/missing?secretToken', '')).text()
        expect(/id="__NUXT_DATA__".*/s.exec(html)[0]).not.toContain('top-secret')
      })

      test.each(['token=old', undefined])(
        "useFetch sees each write of its render, h3's too, unless it is given a header: %s",
        async (cookie) => {
          const response = await fetch(`${app.url}extras/own`, { headers: cookie && { cookie } })
          // Nitro 2 drops an empty header, and only older Nuxt shows it to livejar first. The manual names that.
          const isNewestOnNitro2 = newest?.lock === 'nuxt-nitro-2.json'
          const empty = !cookie && isNewestOnNitro2 ? 'by-h3' : 'none'
          expect(await inHtml(response, 'fetched')).toBe(`by-h3 none ${empty} by-jar chosen`)
          expect(tokensIn(response).at(-1)).toBe('token=by-jar')
        },
      )

      test.each(['none', 'null', 'stale'])(
        "a route's event.$fetch sees a write by h3, with headers: %s",
        async (kind) => {
          expect(await (await page(`/api/inner?headers=${kind}`, 'token=old')).text()).toBe('new')
        },
      )

      test("the error page's write wins over middleware's", async () => {
        // Only the error page runs the plugin that replaces this token.
        const response = await page('/api/hosts?spentToken', '')
        expect(response.status).toBe(500)
        expect(tokensIn(response).at(-1)).toMatch(/^token=new-/)
      })

      test('a write in a cached handler returns false', async () => {
        const response = await page('/api/cached-write', '')
        expect([await response.json(), pairsOf(response)]).toEqual([{ isWritten: false }, []])
      })

      test("a cached handler's getKey reads cookies", async () => {
        const answers = []
        for (const cookie of ['lang=fr', 'lang=de', 'lang=fr'])
          answers.push(await (await page('/api/cached-by-key', cookie)).text())
        expect(answers.map((answer) => answer === answers[0])).toEqual([true, false, true])
      })

      test('the build does not warn of an unknown server', () => {
        expect(readFileSync(`${app.folder}/build.log`, 'utf8')).not.toContain('cannot tell')
      })

      test.each([
        '/extras/shared/swr',
        '/extras/shared/isr',
        '/api/isr',
        '/api/isr-inner',
        '/api/cached-by-headers',
      ])('%s reads and sends no cookie', async (path) => {
        const response = await page(`${path}?${Math.random()}`, 'user=Ada')
        expect(pairsOf(response).filter((pair) => pair !== 'user=Ada')).toEqual([])
        expect(await response.text()).not.toContain('Ada')
      })

      test("the manual's plugin fetches a second tab's data again, once", async (context) => {
        const pages = [
          await visit(context, '/extras/refresh'),
          await visit(context, '/extras/refresh'),
        ]
        const requests = []
        pages[0].on('request', (each) => each.url().includes('/api/read') && requests.push(each))
        await pages[1].click('#switch')
        await expect.poll(() => textOf(pages[0], 'server-lang')).toBe('fr')
        await pages[0].waitForNetworkIdle()
        expect(requests).toHaveLength(1)
      })

      test("an error page keeps a plugin's write", async () => {
        const response = await fetch(`${app.url}extras/broken`, {
          headers: { accept: 'text/html' },
        })
        expect([response.status, pairsOf(response)]).toEqual([409, ['greeted=yes']])
      })
    }
  },
)
