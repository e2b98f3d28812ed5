import fc from 'fast-check'
import {
  cookies,
  createJar,
  createMemoryJar,
  defineCookie,
  formEncoding,
  pythonEncoding,
  rawEncoding,
} from 'livejar'
import { expect, test } from 'vitest'
import { resetPageAfterEach } from '../../test/helpers/page.ts'
import { record, withCode } from '../../test/suites/jarSuite.ts'
import { anyText } from '../../test/helpers/arbitraries.ts'

resetPageAfterEach()

const encodings = {
  default: undefined,
  form: formEncoding,
  python: pythonEncoding,
  raw: rawEncoding,
}

test.for([
  ['default', 'one+two%2Bthree', 'one+two+three'],
  ['form', 'one+two%2Bthree', 'one two+three'],
  ['form', '"50%+off"', '50% off'],
  ['python', '"a\\054b"', 'a,b'],
  ['python', '"caf\\351 \\"x\\" \\\\054"', 'café "x" \\054'],
  ['python', 'a\\054b%20', 'a\\054b%20'],
  ['raw', '"a%20b"', '"a%20b"'],
])(
  '%s reads %s as %s, for a jar, its listeners and a definition',
  ([name, stored, text], context) => {
    const jar = createJar({ encoding: encodings[name] })
    const changes = record(context, jar)
    document.cookie = `a=${stored}`
    jar.refresh()
    const definition = defineCookie('a', { encoding: encodings[name] })
    const readings = [
      jar.get('a'),
      jar.getAll().a,
      ...jar.getEvery('a'),
      changes[0].value,
      cookies.get(definition),
    ]
    expect(readings).toEqual(Array(5).fill(text))
  },
)

test.each([
  ['form', 'UTC+2', 'UTC%2B2'],
  ['form', 'x(y)z [1]', 'x%28y%29z%20%5B1%5D'],
  ['python', 'a,b; é', '"a\\054b\\073 \\351"'],
  ['python', 'plain:1', 'plain:1'],
  ['raw', '{"a b":"100%"}', '{"a b":"100%"}'],
])('%s writes %s as %s', (name, text, stored) => {
  expect(createJar({ encoding: encodings[name] }).set('a', text)).toBe(true)
  expect(document.cookie).toBe(`a=${stored}`)
})

test.each(['form', 'python'])('any well-formed string round-trips with %s', (name) => {
  const [jar, cookie] = [createMemoryJar(), defineCookie('a', { encoding: encodings[name] })]
  fc.assert(fc.property(anyText, (text) => jar.set(cookie, text) && jar.get(cookie) === text))
  expect(() => jar.set(cookie, '\ud83d')).toThrow(withCode('invalid-value'))
})

test('raw leaves a name untouched, and refuses what would break the header', () => {
  const jar = createJar({ encoding: rawEncoding })
  for (const text of ['a; Path=/x', 'a\r\nb', '\0', ' a', 'a ', '\ud83d']) {
    expect(() => jar.set('a', text)).toThrow(withCode('invalid-value'))
    expect(() => jar.set(text, '1')).toThrow(withCode('invalid-name'))
  }
  for (const name of ['a=b', 'a%20b', '', 7]) {
    expect(() => jar.set(name, '1')).toThrow(withCode('invalid-name'))
  }
  expect(() => jar.set('a', 'é'.repeat(2048))).toThrow(/4097 bytes/)
  jar.set('user[id]', '1')
  expect(document.cookie).toBe('user[id]=1')
})

test("a user's own encoding is used, wins over the jar's, and cannot add an attribute", () => {
  const base64 = defineCookie('a', { encoding: { encode: btoa, decode: atob } })
  const jar = createJar({ encoding: pythonEncoding })
  jar.set(base64, 'a;b')
  expect([document.cookie, jar.get(base64)]).toEqual(['a=YTti', 'a;b'])
  jar.set('a', '!')
  expect(jar.get(base64)).toBe('!')

  for (const encode of [(text) => `${text}; Domain=example.test`, () => undefined]) {
    const broken = createJar({ encoding: { encode, decode: String } })
    expect(() => broken.set('a', '1')).toThrow(withCode('invalid-value'))
  }
})
