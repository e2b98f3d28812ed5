import { cookies, createJar } from 'livejar'
import { expect, test, vi } from 'vitest'
import { blockCookies, goTo, resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'
import { jarSuite, record, withCode } from '../../test/suites/jarSuite.ts'

resetPageAfterEach()

jarSuite((header) => {
  for (const pair of header.split('; ')) document.cookie = `${pair}; Path=/`
  return cookies
})

test('a write that the browser declines returns false', (context) => {
  cookies.set('a', 'old')
  const changes = record(context, cookies)
  expect(cookies.set('a', 'new', { domain: 'example.test' })).toBe(false)
  expect(cookies.remove('a', { path: '/elsewhere' })).toBe(false)
  expect(cookies.get('a')).toBe('old')
  expect(changes).toEqual([])
})

test('refuses httpOnly', () => {
  expect(() => cookies.set('a', '1', { httpOnly: true })).toThrow(withCode('invalid-attribute'))
  expect(() => cookies.set('__Http-a', '1')).toThrow(withCode('invalid-attribute'))
  expect(() => cookies.remove('__Host-Http-a')).toThrow(withCode('invalid-attribute'))
})

test('the first of two cookies with one name is what get, getAll and events give', (context) => {
  jsdom.reconfigure({ url: 'http://app.site.test/x/y' })
  document.cookie = 'v=parent; Domain=site.test; Path=/'
  const changes = record(context, cookies)
  cookies.set('v', 'host', { path: '/x' })
  expect([cookies.get('v'), cookies.getAll().v]).toEqual(['host', 'host'])
  expect(cookies.getEvery('v')).toEqual(['host', 'parent'])
  expect(changes).toEqual([{ name: 'v', value: 'host', previous: 'parent' }])
})

test("a jar's attributes are defaults, and its writes reach the other page jars", (context) => {
  const changes = record(context, cookies)
  const lines = spyOnWrites()
  const jar = createJar({ attributes: { maxAge: 60, sameSite: 'lax' } })
  jar.set('a', '1')
  jar.set('a', '2', { expires: new Date(Date.UTC(2090, 0, 1)) })
  expect(jar.remove('a')).toBe(true)
  expect(lines().slice(0, 2)).toEqual([
    'a=1; Path=/; Max-Age=60; SameSite=lax',
    'a=2; Path=/; Expires=Sun, 01 Jan 2090 00:00:00 GMT; SameSite=lax',
  ])
  expect(changes.map(({ value }) => value)).toEqual(['1', '2', undefined])
})

test('reading and listening write nothing', (context) => {
  const lines = spyOnWrites()
  record(context, cookies)
  cookies.refresh()
  expect([cookies.enabled, cookies.get('a'), { ...cookies.getAll() }]).toEqual([
    true,
    undefined,
    {},
  ])
  expect(lines()).toEqual([])
})

test('where document.cookie throws, reads are empty and writes return false', (context) => {
  blockCookies()
  record(context, cookies)
  expect(cookies.enabled).toBe(false)
  expect(cookies.set('a', '1')).toBe(false)
  expect({ ...cookies.getAll() }).toEqual({})
})

test.each([0, -1, NaN])('refuses the poll interval %d', (pollInterval) => {
  expect(() => createJar({ pollInterval })).toThrow(/Use Infinity/)
})

test('an update that the browser declines rejects, and the old value stays', async () => {
  cookies.set('a', 'old')
  const update = cookies.update('a', () => 'new', { domain: 'example.test' })
  await expect(update).rejects.toThrow(withCode('declined'))
  expect(cookies.get('a')).toBe('old')
})

test('updates through different page jars keep their order, with locks denied', async () => {
  const deny = () => Promise.reject(new DOMException('Denied', 'SecurityError'))
  vi.stubGlobal('navigator', { locks: { request: deny } })
  const append =
    (letter) =>
    async (text = '') =>
      text + letter
  await Promise.all([cookies.update('a', append('x')), createJar().update('a', append('y'))])
  expect(cookies.get('a')).toBe('xy')
})

test('clear returns the names that survive', () => {
  cookies.set('a', '1')
  cookies.set('b', '2')
  vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {})
  expect(cookies.clear(['b', 'absent'])).toEqual(['b'])
})

test("clear takes no attribute from the page's URL", () => {
  jsdom.reconfigure({ url: 'http://localhost/a;Max-Age=999/b' })
  document.cookie = 'a=1'
  const lines = spyOnWrites()
  expect(cookies.clear()).toEqual([])
  expect(lines().join()).not.toContain('999')
})

test.each([
  ['another path', { path: '/other' }],
  ['another domain', { domain: 'example.test' }],
  ['a past date', { expires: -1 }],
  ['no time to live', { maxAge: 0 }],
  ['a hidden cookie', { maxAge: 60 }],
])('a write for %s goes out once', (_, attributes) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  goTo('http://localhost/shop/cart')
  document.cookie = 'hidden=first; Path=/shop'
  const lines = spyOnWrites()
  const names = attributes.maxAge ? ['hidden'] : ['hidden', 'absent']
  for (const name of names) expect(cookies.set(name, 'new', attributes)).toBe(false)
  expect(lines()).toHaveLength(names.length)
})

test.each([
  ['a value', () => cookies.set('a', 'mine', { domain: '.LocalHost', expires: 1 }), 'a=mine'],
  ['a removal', () => cookies.remove('a'), ''],
])('%s that another tab replaces at once is written again', (_, write, expected) => {
  const { set } = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')
  vi.spyOn(document, 'cookie', 'set').mockImplementationOnce((line) =>
    set.call(document, line.replace(/=.*?(; Path=\/(; Domain=[^;]*)?).*/, '=theirs$1')),
  )
  expect([write(), document.cookie]).toEqual([true, expected])
})
