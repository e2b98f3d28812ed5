import fc from 'fast-check'
import { cookies, CookieError, createMemoryJar, encode, parse } from 'livejar'
import { createServerJar } from 'livejar/server'
import { expect, test } from 'vitest'
import { anyJunk, anyName, anyText } from '../../test/helpers/arbitraries.ts'

test('any well-formed name and value round-trip, through a header and through the page', () => {
  fc.assert(
    fc.property(anyName, anyText, (name, value) => {
      expect(Object.entries(parse(encode(name, value, { path: '' })))).toEqual([[name, value]])
      expect([cookies.set(name, value), cookies.get(name)]).toEqual([true, value])
      expect(cookies.remove(name)).toBe(true)
    }),
  )
})

test('any header text parses, hides no clean cookie and touches no prototype', () => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype)
  fc.assert(
    fc.property(anyJunk, anyJunk, (left, right) => {
      const record = parse(`${left}; clean-cookie=1; ${right}`)
      expect(record['clean-cookie']).toBe('1')
      expect(Object.getPrototypeOf(record)).toBe(null)
      expect(Object.values(record).every((value) => typeof value === 'string')).toBe(true)
    }),
  )
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(before)
})

test("parse's short cuts read any header as a jar does", () => {
  const piece = fc.oneof(anyJunk, fc.constantFrom(';', '=', '"', '%', '%41', '%C3%A9', '%E0', 'a'))
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      const header = pieces.join('')
      expect(Object.entries(parse(header))).toEqual(
        Object.entries(createMemoryJar(header).getAll()),
      )
    }),
  )
})

test("a server jar's search reads any header as a whole parse does", () => {
  const name = fc.constantFrom('a', 'b', 'ab', 'bb', '%61', 'a ', '\ta', '', 'Ã©')
  const value = fc.oneof(fc.constantFrom('1', 'a=2', '%41=', '"q"', ' Ã© '), anyJunk)
  const pair = fc.tuple(name, fc.constantFrom('=', '=', '=', ''), value, fc.constantFrom('; ', ';'))
  fc.assert(
    fc.property(fc.array(pair, { maxLength: 4 }), (pairs) => {
      const header = pairs.flat().slice(0, -1).join('')
      const indexed = createServerJar(header)
      for (let reads = 0; reads < 20; reads++) indexed.get('other')
      for (const name of ['a', 'b', 'ab', 'é', '']) {
        expect(createServerJar(header).getEvery(name)).toEqual(indexed.getEvery(name))
        expect(createServerJar(header).get(name)).toBe(indexed.getAll()[name])
      }
    }),
  )
})

test('no input adds an attribute or a header line', () => {
  const labels = {
    path: 'Path',
    domain: 'Domain',
    expires: 'Expires',
    maxAge: 'Max-Age',
    sameSite: 'SameSite',
    priority: 'Priority',
  }
  const setting = fc.tuple(fc.constantFrom('', '/', 'lax', 'low', '1'), anyJunk)
  let written = 0
  fc.assert(
    fc.property(
      anyName,
      anyText,
      fc.constantFrom(...Object.keys(labels)),
      setting,
      (name, value, key, parts) => {
        let line
        try {
          line = encode(name, value, { path: '', [key]: parts.join('') })
        } catch (error) {
          expect(error).toBeInstanceOf(CookieError)
          return
        }
        written++
        expect(line).not.toMatch(/\p{Cc}/u)
        const attributes = line.split(';').slice(1)
        expect([[], [` ${labels[key]}`]]).toContainEqual(
          attributes.map((text) => text.split('=')[0]),
        )
      },
    ),
  )
  expect(written).toBeGreaterThan(10)
})
