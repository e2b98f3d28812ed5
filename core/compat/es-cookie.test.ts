import * as original from 'es-cookie'
import fc from 'fast-check'
import * as ours from 'livejar/es-cookie'
import { expect, test, vi } from 'vitest'
import { resetPageAfterEach } from '../../test/helpers/page.ts'
import { withCode } from '../../test/suites/jarSuite.ts'
import { anyJunk } from '../../test/helpers/arbitraries.ts'
import { comparing, dropInSuite } from '../../test/suites/dropInSuite.ts'

resetPageAfterEach()

dropInSuite(ours, original, (api) => api)
const agree = comparing(ours, original)

test('exports the same names', () => agree((api) => Object.keys(api).sort()))

test('parse agrees on any text', () => {
  for (const text of ['a=1;b=2', ' a = 1 ;; b=2; ', '=x; y', '', undefined])
    agree((api) => api.parse(text))
  fc.assert(fc.property(anyJunk, (text) => agree((api) => ({ ...api.parse(text) }))))
})

test('encode agrees, and has no default path', () => {
  agree((api) => api.encode('a', '1', {}))
  agree((api) =>
    api.encode('a', '1', { sameSite: 'none', secure: true, partitioned: true, expires: Infinity }),
  )
})

test("differs: encode leaves the caller's attributes alone", () => {
  const [mine, theirs] = [{ expires: 1 }, { expires: 1 }]
  ours.encode('a', '1', mine)
  original.encode('a', '1', theirs)
  expect([mine.expires, theirs.expires]).toEqual([1, expect.any(Date)])
})

test('differs: parse stops at 1 MiB', () => {
  expect(() => ours.parse('a'.repeat(2 ** 20 + 1))).toThrow(withCode('too-large'))
})

test('differs: without a DOM, reads are empty and a write says why it failed', () => {
  vi.stubGlobal('document', undefined)
  expect(ours.getAll()).toEqual({})
  expect(() => ours.set('a', '1')).toThrow(withCode('unavailable'))
})
