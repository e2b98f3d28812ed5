/* global document, location, scrollTo, scrollY */
// Rule 7 of docs/contributing.md, on the page that test/apps/Home.jsx describes.
import { expect, test } from 'vitest'
import { expectText, watchLogs } from '../apps/visit.ts'

export function userFirstSuite(server, path, { open, isHydrated }) {
  async function visit(context, fragment = '') {
    const { page } = await open('about:blank')
    const logged = watchLogs(context, page)
    await page.goto(new URL(path + fragment, server.url).href)
    await page.waitForFunction(isHydrated, { polling: 20 })
    return Object.assign(page, { logged })
  }
  const rest = (page) => page.waitForNetworkIdle({ idleTime: 1000 })

  test.for(['post', 'plain-post', 'link'])(
    'The user first: a %s that changes the cookie arrives at a slow page',
    async (id, context) => {
      const page = await visit(context)
      await page.click(`#${id}`)
      await expectText(page, 'arrived', 'Arrived')
      await rest(page)
      expect(await page.evaluate(() => [location.pathname, document.cookie])).toEqual([
        expect.stringMatching(/^\/slow/),
        expect.stringContaining('lang=fr'),
      ])
    },
  )

  test("The user first: a form's error stays, where its post has changed the cookie", async (context) => {
    const page = await visit(context)
    await page.click('#fail')
    await expectText(page, 'error', 'Wrong')
    await rest(page)
    expect(await page.$eval('#error', (error) => error.innerText)).toBe('Wrong')
    expect(page.logged.splice(0).filter((text) => !text.includes('400'))).toEqual([])
  })

  test.for(['', '#part'])(
    'The user first: a refresh keeps the scroll, a half-typed field and the fragment %j',
    async (fragment, context) => {
      const page = await visit(context, fragment)
      await page.type('#field', 'half')
      await page.evaluate(() => scrollTo(0, 1234))
      const other = await visit(context)
      for (const lang of ['fr', 'en']) {
        await other.bringToFront()
        await other.click('#lang button')
        await page.bringToFront()
        await expectText(page, 'server-lang', lang)
        await rest(page)
        const state = () => [scrollY, document.activeElement.value, location.hash]
        expect(await page.evaluate(state)).toEqual([1234, 'half', fragment])
      }
    },
  )
}
