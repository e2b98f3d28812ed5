import fc from 'fast-check'
import { encode } from 'livejar'
import { parse } from 'tough-cookie'
import { afterEach, expect, test, vi } from 'vitest'
import { attributeOf, pairOf, valueAfter } from './ownLine.ts'

afterEach(() => vi.useRealTimers())

test('a line of our own reads as it does to tough-cookie', () => {
  vi.useFakeTimers({ now: Date.UTC(2030, 0, 1, 0, 0, 0, 500) })
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('a=b', '; Max-Age=0', '; Path=/x'),
  )
  const amount = fc.oneof(fc.constantFrom(0, -0, 1e-6, Infinity), fc.double({ noNaN: true }))
  const attributes = fc.record(
    { expires: amount, maxAge: amount, path: fc.constantFrom('', '/', '/a b', '/Max-Age=0') },
    { requiredKeys: [] },
  )
  fc.assert(
    fc.property(text, text, attributes, (name, value, attributes) => {
      const line = encode(`n${name}`, value, attributes)
      const cookie = parse(line)
      expect([pairOf(line), attributeOf(line, 'Path'), valueAfter(line)]).toEqual([
        [cookie.key, cookie.value],
        cookie.path ?? '',
        cookie.TTL() > 0 ? cookie.value : undefined,
      ])
    }),
  )
})
