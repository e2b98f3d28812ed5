// The set-ups of docs/themes.md, in real apps.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { apps, frameworks } from '../apps/apps.ts'
import { useApp } from '../apps/build.ts'
import { expectText, watchLogs } from '../apps/visit.ts'
import { asStatic, withScript } from '../apps/withScript.ts'
import { engines, useBrowser } from '../browser/browser.ts'

/** Runs first in a page. It notes what <html> has ahead of each paint that shows content. */
function watchPaints() {
  window.painted = new Set()
  window.frameCount = 0
  window.shown = () => {
    const { classList, style } = document.documentElement
    return [
      ...['light', 'dark'].filter((name) => classList.contains(name)),
      style.colorScheme,
    ].join()
  }
  new MutationObserver(() => {
    if (document.body) window.atBody ??= shown()
  }).observe(document, { childList: true, subtree: true })
  window.byPage = new Set()
  window.transitions = 0
  addEventListener('transitionrun', () => transitions++)
  function onFrame() {
    if (document.body?.innerText) {
      painted.add(shown())
      byPage.add(`${document.getElementById('launch') ? 'launch' : 'other'} ${shown()}`)
    }
    frameCount++
    requestAnimationFrame(onFrame)
  }
  onFrame()
}

async function morePaints(run) {
  const count = await run(() => frameCount)
  await expect.poll(() => run(() => frameCount)).toBeGreaterThan(count + 5)
}

/** Waits for some more paints. All of them so far must have been dark. */
async function expectAlwaysDark({ run }) {
  await morePaints(run)
  expect(await run(() => [...painted])).toEqual(['dark,dark'])
}

const setUps = [
  ...readFileSync('docs/themes.md', 'utf8')
    .split('Then add a switch')[0]
    .matchAll(/```\w+\n(.*?)```/gs),
]
const [vite, react, nuxt, astro] = setUps.map(([, code]) => code.trim().split('\n'))

// Each has an app, its page, the manual's lines, and the file that must hold them.
const cases = {
  'Vite with React': ['Vite', '/react.html', vite, 'vite.config.js'],
  'Vite with Vue': ['Vite', '/vue.html', vite, 'vite.config.js'],
  'Next.js': [...frameworks['Next.js'], react, 'app/(manual)/layout.tsx'],
  Nuxt: [...frameworks.Nuxt, nuxt, 'nuxt.config.ts'],
  'React Router': [...frameworks['React Router'], react, 'app/root.tsx'],
  'TanStack Start': [...frameworks['TanStack Start'], react, 'src/routes/__root.tsx'],
  Astro: [...frameworks.Astro, astro, 'src/Layout.astro'],
}

// The pages whose script has the settings for a move, and the page that forces light.
const moved = {
  'Vite with React': ['/react.html', '/launch.html'],
  'Vite with Vue': ['/vue.html', '/launch.html?vue'],
  'Next.js': ['/themed/en', '/themed/en/launch'],
  Nuxt: ['/', '/launch'],
}

const open = useBrowser('chromium', { networkEnabled: true })

describe.each(Object.entries(cases))('%s', (title, [name, path, lines, file]) => {
  const setSystem = ({ page }, value) =>
    page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }])
  const expectShown = async (tab, theme) => {
    await tab.page.bringToFront()
    await expectText(tab.page, 'theme', `Theme: ${theme}`)
    expect(await tab.run(() => shown())).toBe(`${theme},${theme}`)
  }

  async function visit(url, { context, system = 'light', theme, old, at = path } = {}) {
    const tab = await open('about:blank')
    if (context) watchLogs(context, tab.page)
    await setSystem(tab, system)
    await tab.page.evaluateOnNewDocument(watchPaints)
    if (old)
      await tab.page.evaluateOnNewDocument((old) => localStorage.setItem('old-theme', old), old)
    if (theme)
      await tab.page
        .browserContext()
        .setCookie({ name: 'theme', value: theme, domain: '127.0.0.1' })
    await tab.page.goto(new URL(at, url).href, { timeout: 60_000 })
    const isHydrated = at.startsWith('/themed') ? () => window.isHydrated : apps[name].isHydrated
    await tab.page.waitForFunction(isHydrated, { polling: 20, timeout: 60_000 })
    return tab
  }

  /** What a move from next-themes must keep. */
  function moveTests(app) {
    if (!moved[title]) return
    const [home, launch] = moved[title]
    const stored = () => [
      localStorage.getItem('old-theme'),
      /theme=(\w+)/.exec(document.cookie)?.[1],
    ]
    const pages = async ({ run }) => (await morePaints(run), run(() => [...byPage]))

    test('an old stored choice shows from the first paint, and moves to the cookie', async (context) => {
      const tab = await visit(app.url, { context, old: 'dark', at: home })
      await expectShown(tab, 'dark')
      await expectAlwaysDark(tab)
      expect(await tab.run(stored)).toEqual([null, 'dark'])
    })

    test('a forced page is right at the first paint, after a link to it, and after leaving it', async (context) => {
      const direct = await visit(app.url, { context, theme: 'dark', at: launch })
      await expectText(direct.page, 'launch', 'Launch')
      await morePaints(direct.run)
      expect(await direct.run(() => [...painted])).toEqual(['light,light'])

      const tab = await visit(app.url, { context, at: home })
      await expectShown(tab, 'dark')
      await tab.page.click('#to-launch')
      await expectText(tab.page, 'launch', 'Launch')
      await morePaints(tab.run)
      if (title !== 'Nuxt')
        await expect
          .poll(() => tab.page.$eval('#theme button', (node) => node.innerText))
          .toBe('Theme: light')
      await tab.back()
      await expectShown(tab, 'dark')
      expect(await pages(tab)).toEqual(['other dark,dark', 'launch light,light'])
      expect(await tab.run(stored)).toEqual([null, 'dark'])
    })

    test('a switch starts no transition, and a later change of style does', async (context) => {
      const tab = await visit(app.url, { context, at: home })
      await tab.page.addStyleTag({
        content: '* { transition: color 9s } .dark #theme { color: red }',
      })
      await morePaints(tab.run)
      await tab.page.click('#theme button')
      await expectShown(tab, 'dark')
      await morePaints(tab.run)
      expect(await tab.run(() => transitions)).toBe(0)
      await tab.run(() => (document.getElementById('theme').style.color = 'blue'))
      await expect.poll(() => tab.run(() => transitions)).toBeGreaterThan(0)
    })

    if (title === 'Next.js') {
      test("a bare hook goes by the script's default", async (context) => {
        const tab = await visit(app.url, { context, system: 'dark', at: home })
        await expectShown(tab, 'light')
        expect(await pages(tab)).toEqual(['other light,light'])
      })
    }
  }

  describe('built', () => {
    const app = useApp(name)
    moveTests(app)

    test("has the manual's lines, which are five at most", () => {
      // The app's own imports and attributes may stand between their words.
      const words = (line) => (line.match(/\w+/g) ?? []).join('[^]*?')
      expect(lines.length).toBeLessThanOrEqual(5)
      for (const line of lines)
        expect(readFileSync(join(app.folder, file), 'utf8')).toMatch(new RegExp(words(line)))
    })

    test.for([
      ['a choice', { theme: 'dark' }],
      ["the system's setting", { system: 'dark' }],
    ])(
      '%s shows from the first paint, in HTML that was made with no cookie',
      async ([, given], context) => {
        // Nuxt marks its pages as made for one visitor or not, so there the page is really prerendered.
        const { url } = name.startsWith('Nuxt') ? app : await asStatic(context, app)
        const tab = await visit(url, { context, ...given, at: url === app.url ? '/static' : path })
        await expectShown(tab, 'dark')
        await expectAlwaysDark(tab)
        expect(await tab.run(() => atBody)).toBe('dark,dark')
      },
    )

    if (name.startsWith('Nuxt')) {
      test('a route with no server render is right from the first paint', async (context) => {
        const tab = await visit(app.url, { context, theme: 'dark', at: '/spa' })
        await expectShown(tab, 'dark')
        await expectAlwaysDark(tab)
        expect(await tab.run(() => atBody)).toBe('dark,dark')
      })

      test('the error page follows the system and a second tab', async () => {
        const tab = await visit(app.url, { system: 'dark', at: '/nowhere' })
        const onHtml = () => expect.poll(() => tab.run(() => shown()))
        expect(await tab.run(() => document.body.innerText)).toBe('Something went wrong')
        await expectAlwaysDark(tab)
        await setSystem(tab, 'light')
        await onHtml().toBe('light,light')

        const other = await visit(app.url)
        await other.page.click('#theme button')
        await tab.page.bringToFront()
        await onHtml().toBe('dark,dark')
      })
    }

    test('follows the system and a second tab, outlasts a navigation, and is known to the server', async (context) => {
      const [tab, other] = [await visit(app.url, { context }), await visit(app.url, { context })]
      for (const system of ['dark', 'light'])
        await setSystem(tab, system).then(() => expectShown(tab, system))
      await other.page.bringToFront()
      await other.page.click('#theme button')
      for (const each of [other, tab]) await expectShown(each, 'dark')

      await tab.run(() => painted.clear())
      await tab.page.click('#away')
      await expectText(tab.page, 'arrived', 'Arrived')
      await expectAlwaysDark(tab)
      if (name !== 'Vite')
        await expectText((await visit(app.url, { context })).page, 'server-theme', 'dark')
    })
  })

  describe('in development', () => {
    const app = useApp(name, true)

    test('logs nothing', async (context) => {
      // The first visit has the server bundle its dependencies, and reload the page.
      const first = await visit(app.url)
      await first.page.waitForNetworkIdle({ idleTime: 1000, timeout: 60_000, concurrency: 2 })
      await first.close()
      const tab = await visit(app.url, { context, theme: 'dark' })
      await expectShown(tab, 'dark')
      await tab.page.click('#theme button')
      await expectShown(tab, 'light')
    })
    moveTests(app)
  })
})

describe('Next.js, where React resets <html>', () => {
  const app = useApp('Next.js from the manual')

  describe.each(engines)('in %s', (engine) => {
    const open = useBrowser(engine)

    async function openDark(context, path) {
      const { url } = await withScript(context, app, watchPaints)
      const tab = await open(url + path)
      await tab.run(() => void (document.cookie = 'theme=dark; Path=/'))
      await tab.goto(`${url}${path}?again`)
      await expect.poll(() => tab.run(() => window.isHydrated)).toBe(true)
      return tab
    }

    test.for([
      ['a locale switch', 'locale', () => document.documentElement.lang === 'fr'],
      ['notFound()', 'missing', () => document.querySelector('main')?.textContent === 'Not found'],
      ['a new className', 'font', () => document.documentElement.classList.contains('serif')],
    ])('the theme is right at each paint, after %s too', async ([, id, hasChanged], context) => {
      const tab = await openDark(context, '/themed/en')
      await tab.run((id) => document.getElementById(id).click(), id)
      await expect.poll(() => tab.run(hasChanged)).toBe(true)
      await expectAlwaysDark(tab)
    })

    test('the content of a page that begins with notFound() is right', async (context) => {
      await expectAlwaysDark(await openDark(context, '/themed/en/missing'))
    })
  })
})
