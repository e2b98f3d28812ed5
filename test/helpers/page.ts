import { cookies } from 'livejar'
import { afterEach, beforeEach, expect, vi } from 'vitest'

/** Empties the page's cookie jar after each test of the calling file. */
export function resetPageAfterEach() {
  afterEach(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    delete document.cookie // What spies and blockCookies put over the real property.
    globalThis.jsdom?.cookieJar.removeAllCookiesSync()
    if (globalThis.happyDOM) cookies.clear()
    globalThis[Symbol.for('livejar.1')].lastingCookies?.clear()
    goTo('http://localhost:3000/')
  })
}

/** Changes the page's URL, in jsdom or happy-dom. */
export function goTo(url) {
  if (globalThis.happyDOM) happyDOM.setURL(url)
  else jsdom.reconfigure({ url })
}

/** Collects what is logged during each test. `take` gives it, and a test fails on any that it left. */
export function collectWarnings() {
  const logged = []
  beforeEach(() => {
    // livejar gives each warning once.
    globalThis[Symbol.for('livejar.1')].warnings?.clear()
    delete globalThis[Symbol.for('livejar.1')].expectsUnread
    for (const level of ['warn', 'error']) {
      vi.spyOn(console, level).mockImplementation((message) => logged.push(String(message)))
    }
  })
  afterEach(() => expect.soft(logged.splice(0)).toEqual([]))
  return { take: () => logged.splice(0) }
}

/** Records the lines handed to `document.cookie`. */
export function spyOnWrites() {
  const spy = vi.spyOn(document, 'cookie', 'set')
  return () => spy.mock.calls.map(([line]) => line)
}

/** Makes `document.cookie` throw, as it does in a sandboxed frame. */
export function blockCookies() {
  const deny = () => {
    throw new DOMException('Sandboxed', 'SecurityError')
  }
  Object.defineProperty(document, 'cookie', { get: deny, set: deny, configurable: true })
}
