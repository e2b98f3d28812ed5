import { setTimeout as pause } from 'node:timers/promises'

/**
 * Opens the benchmark page with no DevTools domain enabled. Puppeteer's own pages enable several,
 * and those make each read of document.cookie many times dearer than it is for a user.
 */
export async function openBareTab(browser, url) {
  const root = await browser.target().createCDPSession()
  const address = `${url}/${crypto.randomUUID()}`
  const { targetId } = await root.send('Target.createTarget', { url: address })
  const target = await browser.waitForTarget((each) => each.url() === address)
  const session = await target.createCDPSession()

  async function evaluate(expression) {
    const options = { expression, awaitPromise: true, returnByValue: true }
    const { result, exceptionDetails } = await session.send('Runtime.evaluate', options, {
      timeout: 600_000,
    })
    if (exceptionDetails) throw new Error(result.description)
    return result.value
  }
  while (!(await evaluate('"bench" in window').catch(() => false))) await pause(20)

  return {
    session,
    call: (name, ...args) => evaluate(`bench.${name}(...${JSON.stringify(args)})`),
    show: () => root.send('Target.activateTarget', { targetId }),
    close: () => root.send('Target.closeTarget', { targetId }),
  }
}
