import * as ours from 'livejar/typescript-cookie'
import * as original from 'typescript-cookie'
import { describe, expect, test, vi } from 'vitest'
import { resetPageAfterEach } from '../../test/helpers/page.ts'
import { withCode } from '../../test/suites/jarSuite.ts'
import { comparing, dropInSuite, observe } from '../../test/suites/dropInSuite.ts'

resetPageAfterEach()

describe('the functions', () => {
  dropInSuite(ours, original, (api) => ({
    get: api.getCookie,
    getAll: api.getCookies,
    set: api.setCookie,
    remove: api.removeCookie,
  }))
})

describe('Cookies', () => {
  dropInSuite(ours, original, ({ Cookies }) => ({
    get: (name) => Cookies.get(name),
    getAll: () => Cookies.get(),
    set: (...args) => Cookies.set(...args),
    remove: (...args) => Cookies.remove(...args),
  }))
})

const agree = comparing(ours, original)

test('exports the same names and constants', () => {
  agree((api) => [Object.keys(api).sort(), api.DEFAULT_ATTRIBUTES, Object.keys(api.DEFAULT_CODEC)])
  agree((api) =>
    [api.DEFAULT_ATTRIBUTES, api.DEFAULT_CODEC, api.Cookies.converter].map(Object.isFrozen),
  )
  agree((api) => Object.values(api.DEFAULT_CODEC).map((convert) => convert('"(a%20é)"')))
})

test('agrees on codecs as published', () => {
  const tag = (value, name) => `${name}:${value}`
  const shout = (name) => name.toUpperCase()
  agree((api) => api.setCookie('a b', 1, undefined, { encodeValue: tag, encodeName: shout }))
  agree((api) => api.getCookie('A', { decodeValue: tag, decodeName: shout }), 'a=1')
  agree((api) => api.getCookies({ decodeValue: JSON.parse }), 'a=[1]; b=broken')
  agree((api) => [api.getCookie(undefined), api.Cookies.get(undefined)], 'a=1')
  agree(({ Cookies }) =>
    Cookies.withAttributes({ secure: true }).withConverter({ write: tag }).set('a', '1'),
  )
})

test('differs: a bare function is a codec, and so a read converter works', () => {
  expect(ours.setCookie('a', 'foo', undefined, (value) => value.toUpperCase())).toBe(
    'a=FOO; path=/',
  )
  const read = (api) => [
    api.getCookie('e', unescape),
    api.getCookies(unescape).e,
    api.Cookies.withConverter({ read: unescape }).get('e'),
  ]
  expect(observe(() => read(ours), 'e=%u5317').returned).toEqual(Array(3).fill('北'))
  expect(observe(() => read(original), 'e=%u5317').returned).toEqual(Array(3).fill('%u5317'))
})

test('differs: a nameless cookie does not hide the next', () => {
  expect(observe(ours.getCookies, 'lone; a=1').returned).toEqual({ a: '1' })
  expect(observe(original.getCookies, 'lone; a=1').returned).toEqual({ 'lone; a': '1' })
})

test('differs: a codec cannot add an attribute, and a number is taken as one', () => {
  const codec = { encodeName: String, encodeValue: String }
  expect(ours.setCookie('a;b', '1; secure', { 'max-age': 60 }, codec)).toBe(
    'a%3Bb=1%3B secure; max-age=60',
  )
})

test('differs: without a DOM, reads are empty and a write says why it failed', () => {
  vi.stubGlobal('document', undefined)
  expect(ours.getCookies()).toEqual({})
  expect(() => ours.setCookie('a', '1')).toThrow(withCode('unavailable'))
})
