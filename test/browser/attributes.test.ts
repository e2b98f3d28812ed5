import { expect, test } from 'vitest'
import { siteUrl, useBrowser } from './browser.ts'

const open = useBrowser()

/** Writes a cookie, and returns what Chromium's own store then says of it. */
async function store(name, attributes) {
  const tab = await open(siteUrl('/x/y', 'app.site.localhost'))
  const write = (name, { expires, ...rest }) =>
    cookies.set(name, '1', { ...rest, expires: expires && Number(expires) })
  expect(await tab.run(write, name, attributes)).toBe(true)
  const [cookie] = await tab.page.browserContext().cookies()
  return cookie
}

test.each([
  ['a', {}, { path: '/', domain: 'app.site.localhost', session: true, secure: false }],
  ['a', { path: '' }, { path: '/x' }],
  ['a', { path: '/x/y', domain: 'site.localhost' }, { path: '/x/y', domain: '.site.localhost' }],
  ['a', { sameSite: 'STRICT', priority: 'high' }, { sameSite: 'Strict', priority: 'High' }],
  ['a', { sameSite: 'none' }, { sameSite: 'None', secure: true }],
  ['a', { partitioned: true }, { partitionKey: expect.anything(), secure: true }],
  ['__Host-a', {}, { secure: true }],
  ['__Secure-a', { domain: 'site.localhost' }, { secure: true }],
])('the browser stores %s with %j', async (name, attributes, stored) => {
  expect(await store(name, attributes)).toMatchObject(stored)
})

test.each([
  [{ maxAge: 300 }, 300],
  [{ expires: '0.5' }, 12 * 3600],
  [{ expires: 'Infinity' }, 400 * 86_400],
])('%j lasts %d seconds', async (attributes, seconds) => {
  const { expires } = await store('a', attributes)
  expect(Math.abs(expires - Date.now() / 1000 - seconds)).toBeLessThan(10)
})
