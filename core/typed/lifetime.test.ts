import { cookies, cookieStorage, createJar, createMemoryJar, defineCookie, json } from 'livejar'
import { createServerJar } from 'livejar/server'
import { describe, expect, test, vi } from 'vitest'
import { withCode } from '../../test/suites/jarSuite.ts'
import { collectWarnings, resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'

resetPageAfterEach()
const warnings = collectWarnings()

const codec = json()
const auth = defineCookie('auth', { codec, lifetime: ({ keep }) => keep && { maxAge: keep } })
const attributesOf = (line) => line.replace(/^.*?; Path=\/(; )?/, '')

test.each([
  ['the value decides', auth, { keep: 60 }, undefined, 'Max-Age=60'],
  ['undefined means the session', auth, {}, undefined, ''],
  ['or the attributes as they stand', { ...auth, maxAge: 5 }, {}, undefined, 'Max-Age=5'],
  ["the call's lifetime wins", auth, { keep: 60 }, { maxAge: 7 }, 'Max-Age=7'],
  [
    "the call's other attributes do not",
    auth,
    { keep: 60 },
    { secure: true },
    'Max-Age=60; Secure',
  ],
  [
    'a date displaces a maxAge beside it',
    defineCookie('auth', { codec, maxAge: 5, lifetime: (time) => ({ expires: new Date(time) }) }),
    Date.UTC(2999, 0),
    undefined,
    'Expires=Tue, 01 Jan 2999 00:00:00 GMT',
  ],
])('%s', async (_, cookie, value, attributes, expected) => {
  const [bySet, byUpdate] = [createServerJar(''), createServerJar('')]
  bySet.set(cookie, value, attributes)
  await byUpdate.update(cookie, () => value, attributes)
  expect([bySet, byUpdate].map((jar) => attributesOf(jar.getSetCookie()[0]))).toEqual([
    expected,
    expected,
  ])
})

test("it wins over a jar's default, and serves cookieStorage", () => {
  const lines = spyOnWrites()
  createJar({ attributes: { maxAge: 5 } }).set(auth, { keep: 60 })
  cookieStorage({ lifetime: (text) => ({ maxAge: text.length }) }).setItem('store', 'four')
  expect(lines().map(attributesOf)).toEqual(['Max-Age=60', 'Max-Age=4'])
})

test('a memory jar lets the cookie go on time', () => {
  vi.useFakeTimers()
  const jar = createMemoryJar()
  jar.set(auth, { keep: 60 })
  const after = (time) => (vi.advanceTimersByTime(time), jar.get(auth))
  expect([after(59_000), after(1000)]).toEqual([{ keep: 60 }, undefined])
})

describe.each([
  ['the page', () => cookies],
  ['memory', () => createMemoryJar()],
  ['a server', () => createServerJar('')],
])('in %s', (_, makeJar) => {
  test.each([
    () => JSON.parse('secret'),
    () => 30,
    () => new Date(),
    () => ({ days: 30 }),
    () => ({ maxAge: 1, domain: 'example.test' }),
    () => ({ expires: new Date(NaN) }),
    () => ({ expires: 'soon' }),
    () => ({ maxAge: NaN }),
    async () => ({ maxAge: 1 }),
    30,
  ])('the lifetime %s is refused, the cookie stays, and can be removed', async (lifetime) => {
    const [jar, cookie] = [makeJar(), defineCookie('a', { lifetime })]
    jar.set('a', 'old')
    expect(() => jar.set(cookie, 'secret')).toThrow(withCode('invalid-attribute'))
    await expect(jar.update(cookie, () => 'secret')).rejects.toThrow(/^Cookie "a"(?!.*secret)/)
    expect([jar.get('a'), jar.remove(cookie)]).toEqual(['old', true])
    expect(warnings.take().filter((text) => !text.includes('promise'))).toEqual([])
  })
})
