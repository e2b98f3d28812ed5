/** A Puppeteer browser as a driver. `reset` closes the tabs and forgets their cookies. */
export function overPuppeteer(browser) {
  let context
  return {
    async newTab({ behind } = {}) {
      context ??= await browser.createBrowserContext()
      const page = await context.newPage()
      // The bundled Chromium has no tabs, only windows, and hides one when it is minimized.
      const minimize = behind && (await browser.version()).startsWith('HeadlessChrome')
      const setWindow = async (windowState) =>
        browser.setWindowBounds(await page.windowId(), { windowState })
      if (minimize) await setWindow('minimized')
      return {
        page,
        goto: (url) => page.goto(url),
        run: (action, ...args) => page.evaluate(action, ...args),
        type: (text) => page.keyboard.type(text),
        // Puppeteer's goBack waits for a load, and a page from the back/forward cache has none.
        back: () => page.evaluate(() => void setTimeout(() => globalThis.history.back())),
        show: () => (minimize ? setWindow('normal') : page.bringToFront()),
        close: () => page.close(),
      }
    },
    async reset() {
      await context?.close()
      context = undefined
    },
    close: () => browser.close(),
  }
}
