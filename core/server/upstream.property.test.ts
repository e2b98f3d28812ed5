// @vitest-environment node
import fc from 'fast-check'
import { splitCookiesString } from 'h3-1'
import { defineCookie } from 'livejar'
import { createServerJar } from 'livejar/server'
import { ServerResponse } from 'node:http'
import { expect, test, vi } from 'vitest'
import { anyJunk } from '../../test/helpers/arbitraries.ts'
import { withCode } from '../../test/suites/jarSuite.ts'

vi.spyOn(console, 'warn').mockImplementation(() => {})

const SESSION = 'sid=a%2Fb==; path=/; EXPIRES=Wed, 01-Jan-2070 00:00:00 GMT; httponly; Odd=1'

test.each([
  [
    'a Response',
    (lines) => new Response('', { headers: lines.map((line) => ['set-cookie', line]) }),
  ],
  ['Headers', (lines) => new Headers(lines.map((line) => ['set-cookie', line]))],
  ['an array', (lines) => lines],
])('forward copies just the named lines from %s, verbatim', (_, wrap) => {
  const response = new Headers()
  const jar = createServerJar('gone=1; lang=fr', { response })
  const lines = [SESSION, 'internal=1', 'gone=deleted; Path=/; Max-Age=0']
  expect(jar.forward(wrap(lines), ['sid', defineCookie('gone'), 'absent'])).toEqual(['sid', 'gone'])
  expect(response.getSetCookie()).toEqual([lines[0], lines[2]])
  expect([jar.get('sid'), jar.pick('sid')]).toEqual(['a/b==', {}])
  expect(jar.getCookieHeader()).toBe('lang=fr; sid=a%2Fb==')
})

test('forward says so when given the wrong thing', () => {
  const jar = createServerJar('')
  expect(() => jar.forward(Promise.resolve(), ['a'])).toThrow(withCode('invalid-value'))
  expect(() => jar.forward(['a=1'])).toThrow(/list/)
})

test('getCookieHeader keeps the bytes of cookies that were not written', () => {
  const header = `place=${Buffer.from('北').toString('latin1')}; old=caf\xe9; q="x"; a=1; lone`
  const jar = createServerJar(header)
  expect(jar.getCookieHeader()).toBe(header)
  jar.set('a', 'é')
  expect(jar.getCookieHeader()).toBe(`${header.replace('a=1; ', '')}; a=%C3%A9`)
})

test('getCookieHeader gives a cookie with no name as a browser does', () => {
  const response = new Headers({ 'set-cookie': 'solo' })
  expect(createServerJar('a=1', { response }).getCookieHeader()).toBe('a=1; solo')
})

test.each([
  ['a=new', 'new'],
  [' a = "new" ;;  SECURE', 'new'],
  ['a=new; Expires=Thu, 01 Jan 1970 00:00:00 GMT', undefined],
  ['a=new; expires=Thursday, 01-Jan-70 00:00:01 GMT', undefined],
  ['a=new; expires=Sun Nov  6 08:49:37 1994', undefined],
  ['a=new; expires=Tue, 01-Jan-69 00:00:00 GMT', 'new'],
  ['a=new; Expires=30 Feb 1990 00:00:00', 'new'],
  ['a=new; Expires=0', 'new'],
  ['a=new; Expires=1 Jan 1990 0:0:0; Expires=never', undefined],
  ['a=new; max-age=60; Expires=Thu, 01 Jan 1970 00:00:00 GMT', 'new'],
  ['a=new; MAX-AGE=-1', undefined],
  ['a=new; Max-Age=0x0', 'new'],
  [`a=${'x'.repeat(4096)}`, 'old'],
  ['; a=new', 'old'],
])('after the line %j, a reads %s', (line, value) => {
  const response = new ServerResponse({}).setHeader('set-cookie', line)
  expect(createServerJar('a=old', { response }).get('a')).toBe(value)
})

test('a line that breaks its prefix is not read, as a browser would not take it', () => {
  const lines = [
    '__Host-a=1; Secure; Path=/x',
    '__Secure-b=1',
    '__Http-c=1; Secure',
    '__Host-d=1; Secure; Path=/',
  ]
  const response = new Headers(lines.map((line) => ['set-cookie', line]))
  expect(Object.keys(createServerJar('', { response }).getAll())).toEqual(['__Host-d'])
})

test('no upstream line crashes a jar, or adds a header or a cookie that was not named', () => {
  const piece = fc.oneof(
    anyJunk,
    fc.constantFrom(
      '1',
      '; Path=/',
      '; Max-Age=0',
      '; Expires=',
      '\r\nX-Evil: 1',
      ', admin=1',
      '\xe9',
    ),
  )
  const line = fc.oneof(
    fc
      .tuple(fc.constantFrom('sid=', ' sid =', 'admin=', ''), fc.array(piece, { maxLength: 3 }))
      .map((parts) => parts.flat().join('')),
    fc.constantFrom(null, 7),
  )
  const target = fc.constantFrom(
    () => new Headers(),
    () => new ServerResponse({}),
  )
  let forwarded = 0
  fc.assert(
    fc.property(fc.array(line, { maxLength: 4 }), target, (lines, createResponse) => {
      const response = createResponse()
      const jar = createServerJar('lang=fr', { response })
      forwarded += jar.forward(lines, ['sid']).length
      const names = response.getHeaderNames?.() ?? [...response.keys()]
      expect(names.filter((name) => name !== 'set-cookie')).toEqual([])
      for (const sent of jar.getSetCookie()) {
        expect(lines).toContain(sent)
        expect(splitCookiesString(sent)).toHaveLength(1)
      }
      const next = new Headers({ cookie: jar.getCookieHeader() })
      const { sid, ...others } = createServerJar(next).getAll()
      expect([others, sid]).toEqual([{ lang: 'fr' }, jar.get('sid')])
    }),
  )
  expect(forwarded).toBeGreaterThan(10)
})

test('with no URL to go by, every line counts, and the longest path is first', () => {
  const jar = createServerJar('lang=fr')
  jar.forward(['a=app; Path=/app', 'a=root; Path=/'], ['a'])
  expect([jar.get('a'), jar.getCookieHeader()]).toEqual(['app', 'a=app; lang=fr; a=root'])
})

test.each([
  ['a Request', new Request('https://shop.test/app/x?to=/old')],
  ['a mounted router', { url: '/x', originalUrl: '/app/x', headers: { host: 'shop.test:81' } }],
  ['a proxy', { url: '/app', headers: { host: 'inner', 'x-forwarded-host': 'shop.test, inner' } }],
])("the address of %s decides which of other code's lines count", (_, request) => {
  const lines = ['a=1; Path=/app', 'b=1; Path=/old', 'c=1; Domain=shop.test', 'd=1; Domain=inner']
  const response = new Headers(lines.map((line) => ['set-cookie', line]))
  const jar = createServerJar(request, { response })
  expect(jar.set('own', '1', { path: '/elsewhere' })).toBe(true)
  expect(Object.keys(jar.getAll())).toEqual(['a', 'c', 'own'])
})

test('a forwarded cookie for another path goes to the next backend call', () => {
  const jar = createServerJar(
    new Request('http://localhost/home', { headers: { cookie: 'sid=old' } }),
  )
  jar.forward(['sid=new; Path=/api'], ['sid'])
  expect(jar.getCookieHeader()).toBe('sid=new')
})

test.each([
  ['the request', (request) => request],
  ['its headers', (request) => new Headers(request.headers)],
  ['its Cookie header', (request) => request.headers.cookie],
])('a later jar reads what a jar over %s wrote, whatever the URL seems to be', (_, sourceOf) => {
  const request = { url: '/page', headers: { host: 'inner:3000', cookie: 'sid=old; lang=en' } }
  const response = new ServerResponse({})
  const middleware = createServerJar(sourceOf(request), { response })
  middleware.remove('sid', { domain: 'shop.test' })
  middleware.set('lang', 'fr', { path: '/base' })
  middleware.forward(['token=new; Domain=shop.test'], ['token'])
  expect({ ...createServerJar(request, { response }).getAll() }).toEqual({
    lang: 'fr',
    token: 'new',
  })
})
