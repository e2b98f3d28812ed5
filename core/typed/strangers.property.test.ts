// @vitest-environment node
import fc from 'fast-check'
import { createMemoryJar, defineCookie, expressJson, json } from 'livejar'
import { createServerJar } from 'livejar/server'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { anyJunk } from '../../test/helpers/arbitraries.ts'

function fail() {
  throw new Error('broken')
}

const faults = {
  throws: fail,
  rejects: async () => fail(),
  resolves: async (value) => value,
  'returns a thenable': () => ({ then: (_, reject) => reject(new Error('broken')) }),
}

const places = {
  parse: (fault) => ({ codec: { parse: fault, format: String } }),
  format: (fault) => ({ codec: { parse: String, format: fault } }),
  decode: (fault) => ({ encoding: { decode: fault, encode: String } }),
  encode: (fault) => ({ encoding: { decode: String, encode: fault } }),
  encodeName: (fault) => ({ encoding: { decode: String, encode: String, encodeName: fault } }),
  validate: (fault) => ({ codec: json({ '~standard': { validate: fault } }) }),
  'Zod refine': (fault) => ({ codec: json(z.string().refine(fault)) }),
  'Zod transform': (fault) => ({ codec: expressJson(z.string().transform(fault)) }),
  'Valibot check': (fault) => ({ codec: json(v.pipeAsync(v.string(), v.checkAsync(fault))) }),
  'Valibot transform': (fault) => ({ codec: json(v.pipe(v.string(), v.transform(fault))) }),
}

const header = fc.oneof(
  anyJunk,
  anyJunk.map((text) => `a=${text}`),
  fc.constantFrom('a=%22nope%22', 'a=j:%22nope%22'),
)

test("whatever a user's function does, reads give text or the default and nothing is unhandled", async (context) => {
  const unhandled = vi.fn()
  process.on('unhandledRejection', unhandled)
  context.onTestFinished(() => process.off('unhandledRejection', unhandled))
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const cookies = Object.values(places).flatMap((place) =>
    Object.values(faults).map((fault) => defineCookie('a', { ...place(fault), default: 'none' })),
  )

  fc.assert(
    fc.property(header, fc.constantFrom(createServerJar, createMemoryJar), (header, create) => {
      for (const cookie of cookies) {
        const jar = create(header)
        const values = [jar.get(cookie), ...jar.getEvery(cookie)]
        const stop = jar.subscribe(cookie, ({ value, previous }) => values.push(value, previous))
        try {
          jar.set(cookie, 'next')
        } catch (error) {
          expect(error.name).toBe('CookieError')
        }
        stop()
        expect(values.filter((value) => typeof value !== 'string')).toEqual([])
      }
    }),
  )
  await new Promise(setImmediate)
  expect(unhandled).not.toHaveBeenCalled()
}, 600_000)

test('a check that throws on a stranger’s text gives the default, and passes good text', () => {
  const codec = json(z.string().refine((text) => new URL(text).port === ''))
  const link = defineCookie('link', { codec, default: 'none' })
  expect(createServerJar('link=%22nope%22').get(link)).toBe('none')
  expect(createServerJar('link=%22http://a.test%22').get(link)).toBe('http://a.test')
})
