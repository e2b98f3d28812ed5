import Original from 'js-cookie'
import Version2 from 'js-cookie-2'
import Cookies from 'livejar/js-cookie'
import { expect, test, vi } from 'vitest'
import { resetPageAfterEach } from '../../test/helpers/page.ts'
import { comparing, dropInSuite, observe } from '../../test/suites/dropInSuite.ts'

resetPageAfterEach()

dropInSuite(Cookies, Original, ({ get, set, remove }) => ({
  get,
  set,
  remove,
  getAll: () => get(),
}))
const agree = comparing(Cookies, Original)

test('agrees on get with no name, and on nameless cookies', () => {
  agree((api) => [api.get(), api.get(undefined), api.get(null), api.get('lone')], 'lone; a=1')
})

test('agrees on unofficial attributes, and on cutting one at a semicolon', () => {
  agree((api) => api.set('a', '1', { Priority: 'High', flag: true, path: '/;domain=x.test' }))
  agree((api) => api.set('a', '1', { expires: 'tomorrow' }))
})

test('agrees on withAttributes and withConverter', () => {
  agree((api) => {
    const derived = api
      .withAttributes({ secure: true, path: '/x' })
      .withConverter({ write: (value, name) => `${name}:${value}` })
      .withConverter({ read: (value, name) => `${name}<${api.converter.read(value)}` })
      .withAttributes({ expires: 1 })
    derived.remove('a')
    return [
      derived.set('a b', {}, { path: '/y' }),
      derived.get(),
      derived.attributes,
      api.attributes,
    ]
  }, 'a%20b=%C3%A9; bad=%E9')
})

test('agrees that attributes and converter are frozen', () => {
  agree((api) => [Object.isFrozen(api.attributes), Object.isFrozen(api.converter)])
  agree((api) => (api.attributes = {}))
})

test('agrees on doing nothing without a DOM', () => {
  vi.stubGlobal('document', undefined)
  for (const api of [Cookies, Original]) {
    expect([api.set('a', '1'), api.get('a'), api.get(), api.remove('a')]).toEqual(
      Array(4).fill(undefined),
    )
  }
})

test('version 2: plain objects and arrays are stored as JSON, and getJSON reads them', () => {
  Cookies.set('object', { a: [1] })
  Cookies.withConverter({ read: String }).set('array', ['x'])
  Cookies.set('text', '{not json')
  expect(Cookies.get('object')).toBe('{"a":[1]}')
  expect(Cookies.getJSON()).toEqual({ object: { a: [1] }, array: ['x'], text: '{not json' })
  expect([Cookies.getJSON('array'), Cookies.getJSON('absent')]).toEqual([['x'], undefined])
})

test('version 2: defaults can be changed and replaced', () => {
  const api = Cookies.withAttributes({})
  api.defaults.secure = true
  expect(api.set('a', '1')).toBe('a=1; path=/; secure')
  api.defaults = { path: '/x' }
  expect([api.set('a', '1'), api.set('a', '1', { path: '/y' })]).toEqual([
    'a=1; path=/x',
    'a=1; path=/y',
  ])
  expect(Cookies.set('a', '1')).toBe('a=1; path=/')
})

test('version 2: withConverter takes a read function', () => {
  document.cookie = 'escaped=%u5317'
  expect(Cookies.withConverter(unescape).get('escaped')).toBe('北')
})

test.each(['plain', '%C3%A9', '"quoted"', '"a \\"b\\""', '"1"', '%22a%22', '{%22a%22:1}'])(
  'version 2 agrees on getJSON and on a converter that returns nothing, for %s',
  (stored) => {
    document.cookie = `a=${stored}`
    document.cookie = `b=${stored}`
    const convert = (value, name) => (name === 'b' ? `<${value}>` : undefined)
    expect(Cookies.withConverter(convert).get()).toEqual(Version2.withConverter(convert).get())
    expect(Cookies.getJSON()).toEqual(Version2.getJSON())
  },
)

test('getJSON reads JSON that a server has put in quotes', () => {
  document.cookie = 'a="{%22n%22:1}"'
  expect(Cookies.getJSON('a')).toEqual({ n: 1 })
})

test("differs: neither a converter nor an attribute's name can add an attribute", () => {
  const untouched = Cookies.withConverter({ write: (value) => value })
  untouched.set('a', 'x; domain=evil.test\r\n')
  expect(Cookies.get('a')).toBe('x; domain=evil.test\r\n')
  expect(Cookies.set('a', '1', { 'x; domain': 'evil.test' })).toBe('a=1; path=/; x')
})

test('differs: a number is taken as an attribute', () => {
  const write = (api) => observe(() => api.set('a', '1', { 'max-age': 60 }))
  expect([write(Cookies).returned, write(Original).threw]).toEqual([
    'a=1; path=/; max-age=60',
    'TypeError',
  ])
})
