// @vitest-environment node
// Two tabs on a fake clock. Each has its own copy of the library, its own window, and one jar between them.
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { bundle } from '../../test/helpers/bundle.ts'

afterEach(() => vi.useRealTimers())
const library = bundle("export { cookies, refreshOnChange } from 'livejar'", {
  globalName: 'livejar',
  define: { 'process.env.NODE_ENV': '"production"' },
})
const load = new Function('globalThis', 'window', 'document', `${library}; return livejar`)

function openBrowser() {
  const channels = new Set()
  const document = {
    value: '0',
    get cookie() {
      return `a=${this.value}`
    },
    set cookie(line) {
      this.value = /=(.*?);/.exec(line)[1]
    },
    // A hidden tab does not poll, which keeps hours on the fake clock quick.
    hidden: true,
  }
  class BroadcastChannel {
    constructor(name) {
      channels.add(Object.assign(this, { name }))
    }
    postMessage(data) {
      for (const other of channels) {
        if (other !== this && other.name === this.name)
          setTimeout(() => other.onmessage?.({ data }), 3)
      }
    }
    close() {
      channels.delete(this)
    }
  }
  const tabs = [1, 2].map(() => {
    const window = new EventTarget()
    return { window, ...load({ BroadcastChannel }, window, document) }
  })
  function setCookieHeader(value) {
    document.value = value
    for (const { cookies } of tabs) cookies.refresh()
  }
  return { tabs, document, setCookieHeader }
}

const latency = fc.oneof(fc.nat(300), fc.nat(3000), fc.nat(900_000))
const app = fc.record({
  latencies: fc.array(latency, { minLength: 1, maxLength: 4 }),
  returnsPromise: fc.boolean(),
  // Who changes the cookie for each refresh. A prefetch is a second request, after the first.
  echo: fc.constantFrom('nobody', 'server', 'prefetch', 'loader'),
})
const action = fc.record({
  tab: fc.nat(1),
  after: fc.oneof(fc.nat(150), fc.nat(5000), fc.nat(100_000)),
  event: fc.constantFrom('click', 'keydown', 'input'),
  by: fc.constantFrom('page', 'server'),
})

test("the user's last change gets a refresh in both tabs, and then requests stop", async () => {
  await fc.assert(
    fc.asyncProperty(
      app,
      fc.array(action, { minLength: 1, maxLength: 12, size: 'max' }),
      async (app, actions) => {
        vi.useFakeTimers()
        const { tabs, document, setCookieHeader } = openBrowser()
        const wait = (time) => new Promise((resolve) => setTimeout(resolve, time))
        let [requests, version] = [0, 0]
        const seen = []
        const stops = tabs.map((tab, index) => {
          async function request() {
            const time = app.latencies[requests++ % app.latencies.length]
            seen[index] = Number(document.value)
            await wait(time)
            if (app.echo === 'server') setCookieHeader(++version)
            if (app.echo === 'prefetch') wait(time).then(() => setCookieHeader(++version))
            if (app.echo === 'loader') tab.cookies.set('a', String(++version))
          }
          // Only its promise can tell a slow loader's write from any other script's.
          const isAwaited = app.returnsPromise || app.echo === 'loader'
          return tab.refreshOnChange(['a'], isAwaited ? request : () => void request())
        })

        let last
        for (const { tab, after, event, by } of actions) {
          await vi.advanceTimersByTimeAsync(after)
          tabs[tab].window.dispatchEvent(new Event(event))
          last = ++version
          if (by === 'page') tabs[tab].cookies.set('a', String(last))
          else setCookieHeader(last)
        }
        const before = requests
        // This throws if the timers never end.
        await vi.runAllTimersAsync()
        for (const stop of stops) stop()
        expect(seen.map((value) => value >= last)).toEqual([true, true])
        // Five in a row in each tab, after those that an earlier input may still explain.
        expect(requests - before).toBeLessThanOrEqual(app.echo === 'nobody' ? 4 : 20)
      },
    ),
  )
})
