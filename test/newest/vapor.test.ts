import { describe, expect, test } from 'vitest'
import { useApp } from '../apps/build.ts'
import { expectText, watchLogs } from '../apps/visit.ts'
import { useBrowser } from '../browser/browser.ts'

describe('Vapor', () => {
  const app = useApp('Vapor')
  const open = useBrowser()

  /** A visitor who has chosen French and the dark theme. */
  async function visit(context, path) {
    const { page } = await open('about:blank')
    watchLogs(context, page)
    const cookies = Object.entries({ lang: 'fr', theme: 'dark' })
    await page
      .browserContext()
      .setCookie(...cookies.map(([name, value]) => ({ name, value, domain: '127.0.0.1' })))
    await page.goto(new URL(path, app.url).href)
    await page.waitForFunction(() => window.inSetup, { polling: 20 })
    return page
  }

  function bindings() {
    const { className, lang, title, dataset, innerText } = document.getElementById('bound')
    const late = document.getElementById('late').innerText
    const { disabled } = document.getElementById('save')
    return { disabled, className, langs: [lang, title, dataset.draft, innerText, late] }
  }
  const expectShown = (page, lang) =>
    expect
      .poll(() => page.evaluate(bindings))
      .toEqual({ disabled: false, className: 'dark', langs: Array(5).fill(lang) })

  test.for([
    ['a static page', '/vapor', [false, 'en']],
    ['a page with initial', '/vapor?initial', [false, 'it']],
    ['a static page in an ordinary app', '/mixed', [false, 'en']],
    ['a page with initial in an ordinary app', '/mixed?initial', [false, 'it']],
    ['an app that does not hydrate', '/replaced?initial', [true, 'fr']],
  ])(
    "%s ends on the browser's values, and follows a second tab",
    async ([, path, first], context) => {
      const page = await visit(context, path)
      await expectShown(page, 'fr')
      expect(await page.evaluate(() => inSetup)).toEqual(first)

      const other = await visit(context, path)
      await other.click('#save')
      await expectShown(other, 'de')
      await page.bringToFront()
      await expectShown(page, 'de')
    },
  )

  test.for(['/vapor', '/mixed', '/replaced'])(
    'forcedTheme ends when <KeepAlive> puts its page away, and comes back with it: %s',
    async (path, context) => {
      const page = await visit(context, path)
      for (const theme of ['light', 'dark', 'light', 'dark']) {
        await page.click('#go')
        await expectText(page, 'launch', theme === 'light' ? 'Launch' : undefined)
        await expect.poll(() => page.evaluate(() => document.documentElement.className)).toBe(theme)
      }
    },
  )
})
