import { createJar, createMemoryJar, defineCookie, json, number } from 'livejar'
import { createServerJar } from 'livejar/server'
import { afterEach, expect, test, vi } from 'vitest'
import { listen } from '../helpers/listen.js'
import { collectGarbage } from '../helpers/collectGarbage.ts'

/**
 * A leak grows the heap in every batch of calls. Compiled code and a WeakMap's table grow it in a
 * few, by up to a megabyte and at no fixed time. So the middle batch counts, and not the sum.
 */
async function bytesKeptByEach(action) {
  const [batches, calls] = [7, 2500]
  const heap = []
  while (heap.length <= batches) {
    for (let call = 0; call < calls; call++) await action()
    await new Promise(setImmediate)
    collectGarbage()
    heap.push(process.memoryUsage().heapUsed)
  }
  const growth = heap.slice(1).map((bytes, index) => bytes - heap[index])
  return growth.sort((a, b) => a - b)[(batches - 1) / 2] / calls
}

const count = defineCookie('count', { codec: number(), default: 0 })

/**
 * What both bindings do on a server. `render(cookie, provided?, gate?, options?)` waits for `gate` inside the
 * tree, and gives HTML with the cookie's value in a `<b>` and the names of `useCookies()` in an `<i>`.
 * `renderToText(cookie?, provided?)` renders as plainly as it can, and with no cookie uses no livejar.
 */
export function serverRenderSuite(render, renderToText) {
  afterEach(() => {
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
  })

  test.each([
    ['the jar', () => ({ jar: createServerJar('count=1'), initial: { count: '2' } }), 1],
    ['a memory jar', () => ({ jar: createMemoryJar({ count: '1' }) }), 1],
    ['initial', () => ({ initial: { count: '2' } }), 2],
    [
      "initial, when the jar is the page's",
      () => ({ jar: createJar(), initial: { count: '2' } }),
      2,
    ],
    ['the default, when initial is corrupt', () => ({ initial: { count: 'x' } }), 0],
    ['the default', () => undefined, 0],
  ])('renders from %s', async (_, provide, shown) => {
    expect(await render(count, provide())).toContain(`<b>${shown}</b>`)
  })

  test.each([
    ['no provider', () => undefined],
    ["a provider's initial", () => ({ initial: { count: '2', other: '2' } })],
    ["a provider's jar", () => ({ jar: createServerJar('count=1') })],
  ])("a hook's own initial is rendered, with %s", async (_, provide) => {
    const html = await render(count, provide(), undefined, { initial: { count: '3' } })
    expect(html).toContain('<b>3</b><i>count</i>')
    const inherited = defineCookie('constructor', { default: 'none' })
    expect(await render(inherited, provide(), undefined, { initial: {} })).toContain('<b>none</b>')
  })

  test.each(['3', 0, { count: 3 }, Promise.resolve({}), ['3']])(
    "refuses %o as a hook's initial",
    async (initial) => {
      vi.spyOn(console, 'warn').mockImplementation(() => {})
      await expect(render(count, undefined, undefined, { initial })).rejects.toThrow(/jar.pick/)
    },
  )

  test('two requests in one tick share no parse, as a codec may go by the visitor', async () => {
    let parses = 0
    const cookie = defineCookie('count', { codec: { parse: () => ++parses, format: String } })
    const pages = [1, 2].map(() => render(cookie, { jar: createServerJar('count=1') }))
    const [one, other] = await Promise.all(pages)
    expect(one).not.toBe(other)
  })

  test('refuses an initial value that is not text', async () => {
    await expect(render(count, { initial: { count: 2 } })).rejects.toThrow(/"count".*jar.pick/)
  })

  test('asking for all cookies gives only those picked for the page', async () => {
    const jar = createServerJar('sid=secret; count=1')
    expect(await render(count, { jar, initial: jar.pick(count) })).toContain('<i>count</i>')
  })

  test('starts no timer and no channel', async () => {
    const [timers, channel] = [vi.spyOn(globalThis, 'setTimeout'), vi.fn()]
    vi.stubGlobal('BroadcastChannel', channel)
    await render(count)
    await render(count, { jar: createServerJar('count=1') })
    // React may set a timer of its own, to flush.
    const ours = timers.mock.calls.filter(([, wait]) => wait > 1)
    expect([ours, channel.mock.calls]).toEqual([[], []])
  })

  let keptWithoutLivejar
  const longLived = createMemoryJar({ count: '1' })
  test.each([
    ['a jar', () => ({ jar: createServerJar('count=1') })],
    ['a jar that outlives them', () => ({ jar: longLived })],
    ['only initial', () => ({ initial: { count: '1' } })],
    ['nothing', () => undefined],
  ])('a render with %s keeps at most 100 bytes more than without livejar', async (_, provide) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const kept = await bytesKeptByEach(() => renderToText(count, provide()))
    keptWithoutLivejar ??= await bytesKeptByEach(() => renderToText())
    expect(kept - keptWithoutLivejar).toBeLessThan(100)
  })

  test('1,000 interleaved requests each render their own cookie, and leave no jar behind', async (context) => {
    const jars = []
    let gates = []
    const server = await listen(async (request, response) => {
      const jar = createServerJar(request, { response })
      jars.push(new WeakRef(jar), new WeakRef(jar.get))
      // A hundred renders are suspended at once, and resume in the opposite order.
      const gate = new Promise((open) => gates.unshift(open))
      const html = render(count, { jar }, gate)
      if (gates.length === 100) {
        for (const open of gates) setImmediate(open)
        gates = []
      }
      response.end(await html)
    })
    context.onTestFinished(server.close)

    const ask = async (id) =>
      (await fetch(server.url, { headers: { cookie: `count=${id}` } })).text()
    for (let first = 0; first < 1000; first += 100) {
      const ids = Array.from({ length: 100 }, (_, index) => first + index)
      const pages = await Promise.all(ids.map(ask))
      expect(pages.map((html) => Number(/<b>(\d+)/.exec(html)[1]))).toEqual(ids)
    }

    // A framework may remember its last render.
    await render(count, {})
    expect(jars).toHaveLength(2000)
    const alive = () => (collectGarbage(), jars.filter((jar) => jar.deref()).length)
    await expect.poll(alive, { timeout: 10_000 }).toBe(0)
  }, 60_000)
}

/** `render(cookie, selectors, provided)` renders a `useCookieValue` for each selector. */
export function sharedValueOnServer(render) {
  const longLived = createMemoryJar({ days: '[1]' })
  test.each([
    ['a server jar', () => ({ jar: createServerJar('days=[1]') })],
    ['a jar that outlives them', () => ({ jar: longLived })],
  ])(
    'with %s, the readers of a request share one value, and two requests none',
    async (_, provide) => {
      const cookie = defineCookie('days', { codec: json() })
      const values = []
      const note = (value) => values.push(value)
      await Promise.all([1, 2].map(() => render(cookie, [note, note, note], provide())))
      expect(values).toEqual(Array(6).fill([1]))
      expect(new Set(values).size).toBe(2)
    },
  )
}
