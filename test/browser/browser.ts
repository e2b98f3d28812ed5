import { afterAll, afterEach, beforeAll, inject } from 'vitest'
import { launchChromium } from './drivers/chromium.js'
import { launchFirefox } from './drivers/firefox.js'
import { overPuppeteer } from './drivers/puppeteer.js'
import { launchWebKit } from './drivers/webkit.js'

const drivers = {
  chromium: async (options) => overPuppeteer(await launchChromium(options)),
  firefox: async () => overPuppeteer(await launchFirefox()),
  webkit: launchWebKit,
}

/** The engines that the multi-tab scenarios run in: `BROWSERS=chromium,firefox,webkit` for all. */
export const engines = (process.env.BROWSERS || 'chromium').split(',')

/** The URL of the test page. Every host under `localhost` reaches it. */
export const siteUrl = (path = '/', host = 'localhost') => `http://${host}:${inject('port')}${path}`

/** The same, where `Secure` cookies are accepted. Only WebKit needs https for that on loopback. */
export const secureUrl = (engine, path, host) =>
  engine === 'webkit' ? `https://${host}:${inject('httpsPort')}${path}` : siteUrl(path, host)

/** Starts a browser for the calling suite, and returns a function that opens a tab at a URL. */
export function useBrowser(engine = 'chromium', launchOptions) {
  let driver
  beforeAll(async () => void (driver = await drivers[engine](launchOptions)))
  afterEach(() => driver?.reset())
  afterAll(() => driver?.close())
  return async (url = siteUrl(), options) => {
    const tab = await driver.newTab(options)
    await tab.goto(url)
    return tab
  }
}
