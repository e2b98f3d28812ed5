import { afterAll, afterEach, beforeAll, inject } from 'vitest'
import { launchChromium } from './drivers/chromium.js'
import { overPuppeteer } from './drivers/puppeteer.js'

const drivers = {
  chromium: async () => overPuppeteer(await launchChromium()),
}

/** The URL of the test page. Every host under `localhost` reaches it. */
export const siteUrl = (path = '/', host = 'localhost') => `http://${host}:${inject('port')}${path}`

/** Starts a browser for the calling suite, and returns a function that opens a tab at a URL. */
export function useBrowser(engine = 'chromium') {
  let driver
  beforeAll(async () => void (driver = await drivers[engine]()))
  afterEach(() => driver?.reset())
  afterAll(() => driver?.close())
  return async (url = siteUrl()) => {
    const tab = await driver.newTab()
    await tab.goto(url)
    return tab
  }
}
