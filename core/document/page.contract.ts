import { afterEach, vi } from 'vitest'

/** Empties jsdom's cookie jar after each test of the calling file. */
export function resetPageAfterEach() {
  afterEach(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    delete document.cookie // What spies and blockCookies put over the real property.
    jsdom.cookieJar.removeAllCookiesSync()
    jsdom.reconfigure({ url: 'http://localhost:3000/' })
  })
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
