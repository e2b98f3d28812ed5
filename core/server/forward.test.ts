// @vitest-environment node
import { createServerJar } from 'livejar/server'
import { getCookieJar } from 'livejar/next'
import { expect, test, vi } from 'vitest'
import { collectWarnings } from '../../test/helpers/page.ts'

const headers = vi.hoisted(() => new Headers({ host: 'www.shop.test:3000' }))
vi.mock('next/headers.js', () => ({
  headers: async () => headers,
  cookies: async () => new (await import('next/server.js')).NextResponse().cookies,
}))

const warnings = collectWarnings()
const behindProxy = { host: 'inner', 'x-forwarded-host': 'www.shop.test' }

test.each([
  ['a Request', () => createServerJar(new Request('http://www.shop.test:3000/'))],
  ['a request behind a proxy', () => createServerJar({ url: '/', headers: behindProxy })],
  ['Next.js', getCookieJar],
])(
  "on %s, forward warns of a Domain that does not cover the request's host",
  async (_, makeJar) => {
    const jar = await makeJar()
    jar.forward(['a=1', 'b=1; Domain=.Shop.test', 'c=1; Domain=api.shop.test'], ['a', 'b', 'c'])
    expect(warnings.take()).toEqual([expect.stringMatching(/"c".*Domain.*browser drops it/)])
  },
)

test('a jar that knows no host gives no such warning', () => {
  createServerJar('').forward(['c=1; Domain=api.shop.test'], ['c'])
  expect(warnings.take()).toEqual([])
})
