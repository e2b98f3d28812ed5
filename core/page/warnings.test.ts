import { cookies, createJar, defineCookie, json, oneOf, setCookie } from 'livejar'
import { expect, test, vi } from 'vitest'
import { blockCookies, collectWarnings, goTo, resetPageAfterEach } from '../../test/helpers/page.ts'

resetPageAfterEach()
const warnings = collectWarnings()

const ignoreWrites = () => vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {})

test.each([
  [/hidden behind another.*clear/, {}, () => (document.cookie = 'a=deep; Path=/x')],
  [/domain that this page is not on/, { domain: 'other.test' }],
  [/path that does not cover/, { path: '/elsewhere' }],
  [/Secure.*plain http.*https/, { secure: true }],
  [/public suffix/, { domain: 'test' }, ignoreWrites],
  [
    /enabled is true.*HttpOnly/,
    {},
    () => jsdom.cookieJar.setCookieSync('a=1; Path=/; HttpOnly', location.href),
  ],
  [/cookies are blocked/, {}, blockCookies],
  [/sandboxed frame/, { partitioned: true }, blockCookies],
  [/consent tool/, {}, ignoreWrites],
])('a declined write says %s, once, and never the value', (cause, attributes, prepare) => {
  goTo('http://app.site.test/x/y')
  prepare?.()
  for (const jar of [cookies, createJar()]) expect(jar.set('a', 'secret', attributes)).toBe(false)
  const logged = warnings.take()
  expect(logged).toEqual([expect.stringMatching(cause)])
  expect(logged[0]).toContain('"a"')
  expect(logged[0]).not.toContain('secret')
})

test.each([
  ['a Secure write on localhost', () => cookies.set('a', '2', { secure: true })],
  ['a removal', () => cookies.remove('a')],
])('where a consent tool drops %s, that is among the guesses', (_, write) => {
  vi.stubGlobal('isSecureContext', true)
  cookies.set('a', '1')
  ignoreWrites()
  expect([write(), warnings.take()]).toEqual([false, [expect.stringContaining('consent tool')]])
})

test.each([
  [
    /"a".*undefined.*use remove/,
    () => cookies.set(defineCookie('a', { codec: json() }), undefined),
  ],
  [/"a".*function.*use update/, () => cookies.set(defineCookie('a', { codec: json() }), () => 1)],
  [/"a".*function.*use update/, () => cookies.set('a', () => 'text')],
  [/empty name/, () => cookies.set('', 'text')],
  [/empty name/, () => setCookie('', 'text')],
])('a mistaken call throws, and says %s', (remedy, call) => {
  expect(call).toThrow(/invalid|not text/)
  expect(warnings.take()).toEqual([expect.stringMatching(remedy)])
})

test('the error for a value that is no choice lists the choices', () => {
  const dir = defineCookie('dir', { codec: oneOf('ltr', 'rtl') })
  expect(() => cookies.set(dir, 'RTL')).toThrow(/^Cookie "dir" [^A-Z]* Use one of "ltr", "rtl"\.$/)
})

test('a removal that leaves a cookie of that name says so', () => {
  goTo('http://localhost/x/y')
  cookies.set('a', '1', { path: '/x' })
  expect(cookies.remove('a')).toBe(false)
  expect(warnings.take()).toEqual([expect.stringContaining('another cookie of that name')])
})

test('cookies that together pass 8 KB get a warning', () => {
  for (const name of 'ab') cookies.set(name, 'x'.repeat(4000))
  expect(warnings.take()).toEqual([])
  for (const letter of 'xy') cookies.set('c', letter.repeat(400))
  expect(warnings.take()).toEqual([expect.stringMatching(/"c".*8 KB/)])
})

test.each([
  ['set', () => cookies.set('a', '2')],
  ['update', () => cookies.update('a', () => '2')],
  ['setCookie', () => setCookie('a', '2')],
])('%s says so when it turns a lasting cookie into one for the session', async (_, write) => {
  cookies.set('a', '1', { expires: 30 })
  await write()
  expect(warnings.take()).toEqual([expect.stringMatching(/"a" had a lifetime.*definition/)])
})

test.each([
  ['asked for', () => cookies.set('a', '2', { expires: undefined })],
  ['by a lifetime', () => cookies.set(defineCookie('a', { lifetime() {} }), '2')],
  ['after a removal', () => ((document.cookie = 'a=; Max-Age=0'), cookies.set('a', '2'))],
])('a session cookie that is written %s gets no warning', (_, write) => {
  cookies.set('a', '1', { expires: 30 })
  expect([write(), warnings.take()]).toEqual([true, []])
})
