import fc from 'fast-check'
import { expect, test } from 'vitest'
import { siteUrl, useBrowser } from './browser.ts'

const open = useBrowser()

const place = fc.record({
  path: fc.constantFrom('/', '/app', '/app/x', '/far'),
  domain: fc.constantFrom(undefined, undefined, 'site.localhost', 'foreign.test'),
  partitioned: fc.constantFrom(false, false, true),
})
const step = fc.record({
  kind: fc.constantFrom(
    'plant',
    'plant',
    'set',
    'remove',
    'update',
    'update',
    'drop',
    'large',
    'throw',
  ),
  spelling: fc.constantFrom('a:b', 'a%3Ab', '%61:b'),
  place,
})

/** Runs in the page. */
async function take({ kind, spelling, place }, value) {
  const { path, domain, partitioned } = place
  const actions = {
    plant() {
      const flags = `${domain ? `; Domain=${domain}` : ''}${partitioned ? '; Secure; Partitioned' : ''}`
      document.cookie = `${spelling}=${value}; Path=${path}${flags}`
    },
    set: () => cookies.set('a:b', value, place),
    remove: () => cookies.remove('a:b', place),
    update: () => cookies.update('a:b', (previous) => ((given = previous), value), place),
    drop: () => cookies.update('a:b', () => undefined, place),
    large: () => cookies.update('a:b', () => value.repeat(5000), place),
    throw: () => cookies.update('a:b', () => JSON.parse('{'), place),
  }
  let given
  const before = cookies.get('a:b')
  const outcome = await (async () => ({ result: await actions[kind]() }))().catch(() => ({
    failed: true,
  }))
  // What a request from this page would carry first, from the browser and not from livejar.
  const [first] = await cookieStore.getAll().then(() => document.cookie.split('; '))
  return { ...outcome, before, given, read: first.split('=')[1] }
}

test("every reported result is true of Chromium's store, and a failure changes no value", async () => {
  const { page, run } = await open(siteUrl('/app/x', 'app.site.localhost'))
  const session = await page.createCDPSession()
  const browserContextId = page.browserContext().id
  const root = await page.browser().target().createCDPSession()
  const inStore = async () =>
    (await root.send('Storage.getCookies', { browserContextId })).cookies
      .map((each) => [each.name, each.domain, each.path, !!each.partitionKey, each.value].join())
      .sort()
  const tally = { taken: 0, failed: 0 }

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 10, size: 'max' }), async (steps) => {
      await session.send('Network.clearBrowserCookies')
      await page.waitForFunction(() => !document.cookie, { polling: 1 })
      for (const [index, each] of steps.entries()) {
        const value = `v${index}`
        const before = await inStore()
        const outcome = await run(take, each, value)
        const after = await inStore()
        const { path, domain = 'app.site.localhost', partitioned } = each.place
        const there = after.filter((line) =>
          line.replace(',.', ',').includes(`,${domain},${path},${partitioned},`),
        )
        if (outcome.failed) {
          tally.failed++
          expect(after).toEqual(before)
        } else if (each.kind === 'set' || each.kind === 'update') {
          expect(outcome.read === value).toBe(Boolean(outcome.result))
          if (each.kind === 'update') expect(outcome.given).toBe(outcome.before)
          if (!outcome.result) continue
          tally.taken++
          expect(there.filter((line) => line.endsWith(value))).toHaveLength(1)
          expect(there).toHaveLength(1)
        } else if (each.kind !== 'plant') {
          expect(outcome.read === undefined).toBe(outcome.result !== false)
        }
      }
    }),
    { numRuns: Math.min(fc.readConfigureGlobal().numRuns / 4, 500) },
  )
  expect(Math.min(tally.taken, tally.failed)).toBeGreaterThan(5)
}, 3_600_000)
