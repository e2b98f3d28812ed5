import {
  boolean,
  CookieError,
  cookies,
  type CookieOptions,
  cookieStorage,
  type CookieStorageOptions,
  defineCookie,
  expressJson,
  json,
  number,
  oneOf,
} from 'livejar'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })
const visits = defineCookie('visits', { codec: number(), default: 0 })

test('the type comes from the codec, and a default removes undefined', () => {
  expectTypeOf(cookies.get(theme)).toEqualTypeOf<'light' | 'dark'>()
  expectTypeOf(cookies.get('lang')).toEqualTypeOf<string | undefined>()
  const muted = defineCookie('muted', { codec: boolean() })
  expectTypeOf(cookies.get(muted)).toEqualTypeOf<boolean | undefined>()
  const lang = defineCookie('lang', { default: 'en' })
  expectTypeOf(cookies.get(lang)).toEqualTypeOf<string>()
  expectTypeOf(cookies.update(visits, (n) => n + 1)).toEqualTypeOf<Promise<number>>()
  cookies.subscribe(visits, ({ value }) => expectTypeOf(value).toEqualTypeOf<number>())
  cookies.update(theme, (now) => (now === 'dark' ? 'light' : 'dark'))
  cookies.clear([theme, visits, 'lang'])
})

test('json takes its type from a schema, from its argument, or not at all', () => {
  const zod = defineCookie('a', { codec: json(z.object({ n: z.number() })), default: { n: 1 } })
  expectTypeOf(cookies.get(zod)).toEqualTypeOf<{ n: number }>()
  const valibot = defineCookie('a', { codec: expressJson(v.array(v.string())) })
  expectTypeOf(cookies.get(valibot)).toEqualTypeOf<string[] | undefined>()
  const trusted = defineCookie('a', { codec: json<number[]>(), default: [] })
  expectTypeOf(cookies.get(trusted)).toEqualTypeOf<number[]>()
  const untyped = defineCookie('a', { codec: json() })
  expectTypeOf(cookies.get(untyped)).toBeUnknown()
})

test('a default may be a function that makes it', () => {
  const game = defineCookie('a', { codec: json<{ n: number }>(), default: () => ({ n: 1 }) })
  expectTypeOf(cookies.get(game)).toEqualTypeOf<{ n: number }>()
  expectTypeOf(defineCookie('a', { default: () => 'en' }).default).toEqualTypeOf<string>()
  // @ts-expect-error it must make a number
  defineCookie('a', { codec: number(), default: () => 'one' })
})

test('CookieOptions and CookieError work as types of their own', () => {
  const options: CookieOptions<number> = { codec: number(), default: 1 }
  expectTypeOf(options.default).toEqualTypeOf<number | undefined>()
  defineCookie('a', { ...options, codec: number() })
  class Declined extends CookieError {}
  const error: unknown = new Declined('declined', 'No')
  if (error instanceof CookieError) expectTypeOf(error).toEqualTypeOf<CookieError>()
})

test('mistakes do not compile', () => {
  // @ts-expect-error not one of the choices
  cookies.set(theme, 'sepia')
  // @ts-expect-error a name holds only text
  cookies.set('visits', 1)
  // @ts-expect-error use remove
  cookies.set(visits, undefined)
  // @ts-expect-error the result must be a number
  cookies.update(visits, String)
  // @ts-expect-error the default is not one of the choices
  defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'sepia' })
  // @ts-expect-error a number needs a codec
  defineCookie('visits', { default: 0 })
  // @ts-expect-error a misspelt attribute
  defineCookie('a', { maxage: 1 })
  // @ts-expect-error not a SameSite value
  cookies.set('a', '1', { sameSite: 'loose' })
})

test('lifetime gets the value, and gives only a lifetime', () => {
  const auth = defineCookie('auth', {
    codec: json<{ remember: boolean }>(),
    lifetime: (value) => {
      expectTypeOf(value).toEqualTypeOf<{ remember: boolean }>()
      return value.remember ? { expires: 30 } : undefined
    },
  })
  expectTypeOf(cookies.get(auth)).toEqualTypeOf<{ remember: boolean } | undefined>()
  cookies.clear([auth])
  defineCookie('a', { lifetime: (text) => ({ maxAge: text.length }) })
  defineCookie('a', { codec: number(), default: 1, lifetime: (maxAge) => ({ maxAge }) })
  // @ts-expect-error days go in expires
  defineCookie('a', { lifetime: () => 30 })
})

test('options and definitions can be spread into options with another codec', () => {
  const shared: Omit<CookieOptions, 'codec' | 'default'> = { expires: 1 }
  const forStores: CookieStorageOptions = { lifetime: (text) => ({ maxAge: text.length }) }
  const count = { codec: number(), default: 0 }
  expectTypeOf(defineCookie('a', { ...shared, ...count }).default).toEqualTypeOf<number>()
  expectTypeOf(defineCookie('a', { ...forStores, ...count }).default).toEqualTypeOf<number>()
  expectTypeOf(defineCookie('a', { ...theme, ...count }).default).toEqualTypeOf<number>()
  const options: CookieOptions<number> = { ...shared, ...count }
  cookieStorage(options)
  // @ts-expect-error days go in expires
  cookieStorage({ lifetime: () => 30 })
  // @ts-expect-error there are no days
  defineCookie('a', { lifetime: () => ({ days: 30 }) })
  cookieStorage(visits)
  expectTypeOf(options.lifetime?.(1)?.maxAge).toEqualTypeOf<number | undefined>()
  // @ts-expect-error it gets a number
  defineCookie('a', { ...count, lifetime: (text: string) => ({ maxAge: text.length }) })
})

test("an error's issues have a path and a message", () => {
  const [issue] = new CookieError('invalid-value', 'No').issues ?? []
  expectTypeOf(issue?.path[0]).toEqualTypeOf<string | number | undefined>()
  expectTypeOf(issue?.message).toEqualTypeOf<string | undefined>()
})
