// What a server jar reads, after other code's lines, against what Chromium then sends.
import { createServerJar } from 'livejar/server'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { listen } from '../helpers/listen.js'
import { useBrowser } from './browser.ts'

const open = useBrowser()
const UTF8 = Buffer.from('é').toString('latin1')

// Each row goes out from /shop/cart, where the browser has sent `a=old`.
const ROWS = [
  ['a=1; Path=/; SameSite=None'],
  ['a=1; Path=/; samesite=NONE; Secure'],
  ['a=1; Path=/; Partitioned'],
  ['a=1\t2; Path=/'],
  ['a=\t1\t; Path=/'],
  ['a=1; Path=/; Odd=x\ty'],
  [`a=${UTF8.repeat(2048)}; Path=/`],
  ['a=app; Path=/shop', 'a=root; Path=/'],
  ['a=root; Path=/', 'a=directory', 'a=cart; Path=/shop/cart'],
  ['a=root; Path=/', 'a=directory', 'a=; Path=/shop; Max-Age=0'],
  ['b=1; Path=/shop'],
  ['b=1; Path=/; Domain=.Site.localhost'],
]
// These are for another address. A jar reads them only if a jar has written or forwarded them.
const ELSEWHERE = [
  ['a=; Path=/old; Max-Age=0'],
  ['a=1; Path=/sho'],
  ['a=1; Path=/shop/cart/item'],
  ['a=; Path=/; Domain=other.test; Max-Age=0'],
  ['a=1; Path=/; Domain=ite.localhost'],
  ['a=root; Path=/', 'a=app; Path=/app'],
]

let server
let headerByJar
beforeAll(async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  server = await listen((request, response) => {
    const query = new URL(request.url, 'http://localhost').searchParams
    const lines = JSON.parse(query.get('lines') ?? '[]')
    const jar = createServerJar(request, { response })
    if (query.has('forward')) jar.forward(lines, ['a', 'b'])
    else response.setHeader('set-cookie', lines)
    if (lines.length) headerByJar = [jar.getCookieHeader(), jar.getEvery('a')]
    response.end(request.headers.cookie)
  })
})
afterAll(() => server.close())

test.each(['', '&forward'])('a jar reads what the browser will send%s', async (mode) => {
  const tab = await open(`http://app.site.localhost:${server.port}/`)
  const ask = (lines, mode = '') =>
    tab.run(
      async (url) => (await fetch(url)).text(),
      `/shop/cart?lines=${encodeURIComponent(JSON.stringify(lines))}${mode}`,
    )
  const context = tab.page.browserContext()
  for (const lines of mode ? ROWS : [...ROWS, ...ELSEWHERE]) {
    await context.deleteCookie(...(await context.cookies()))
    await ask(['a=old; Path=/'])
    await ask(lines, mode)
    const sent = await ask([])
    const values = [...sent.matchAll(/\ba=([^;]*)/g)].map(([, value]) => value)
    expect.soft(headerByJar, lines.join(' | ').slice(0, 80)).toEqual([sent, values])
  }
})
