import { cookies, getCookie, getCookies, removeCookie, setCookie } from 'livejar'
import { expect, test, vi } from 'vitest'
import { record, withCode } from '../../test/suites/jarSuite.ts'
import { blockCookies, resetPageAfterEach } from '../../test/helpers/page.ts'

resetPageAfterEach()

test('write, read and remove, and reach subscribers at once', (context) => {
  const changes = record(context, cookies, 'a b')
  setCookie('a b', 'é')
  expect(document.cookie).toBe('a%20b=%C3%A9')
  expect([getCookie('a b'), { ...getCookies() }]).toEqual(['é', { 'a b': 'é' }])
  removeCookie('a b', { maxAge: 60 })
  expect(changes.map(({ value }) => value)).toEqual(['é', undefined])
  expect(getCookie('constructor')).toBeUndefined()
})

test.each([
  ['after one read', undefined, ['read', 0, 'close']],
  ['with no read where the Cookie Store will follow it', new EventTarget(), [0, 'close']],
])('writes in one tick share one empty message, %s', async (_, cookieStore, expected) => {
  const steps = []
  vi.stubGlobal('cookieStore', cookieStore)
  vi.spyOn(document, 'cookie', 'get').mockImplementation(() => (steps.push('read'), ''))
  vi.stubGlobal(
    'BroadcastChannel',
    class {
      postMessage = (message) => steps.push(message)
      close = () => steps.push('close')
    },
  )
  setCookie('a', '1')
  setCookie('b', '2')
  await Promise.resolve()
  expect(steps).toEqual(expected)
})

test('survive a document.cookie that throws', () => {
  blockCookies()
  setCookie('a', '1')
  expect(getCookie('a')).toBeUndefined()
})

test('with no page, reads are empty and a write points to createServerJar', () => {
  vi.stubGlobal('document', undefined)
  expect([getCookie('a'), cookies.get('a'), cookies.enabled]).toEqual([undefined, undefined, false])
  expect(cookies.clear()).toEqual([])
  for (const write of [setCookie, cookies.set]) {
    expect(() => write('a', '1')).toThrow(withCode('unavailable'))
    expect(() => write('a', '1')).toThrow(/createServerJar/)
  }
})
