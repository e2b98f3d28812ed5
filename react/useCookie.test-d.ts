import { type CookieOptions, defineCookie, json, number, oneOf } from 'livejar'
import { useCookie, useCookies } from 'livejar/react'
import { expectTypeOf, test } from 'vitest'

const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })
const age = defineCookie('age', { codec: number() })

test('useCookie infers its value', function useTest() {
  expectTypeOf(useCookie('a')[0]).toEqualTypeOf<string | undefined>()
  expectTypeOf(useCookie('a', { maxAge: 1 })[0]).toEqualTypeOf<string | undefined>()
  expectTypeOf(useCookie('a', { default: 'en' })[0]).toEqualTypeOf<string>()
  expectTypeOf(useCookie('a', { codec: number() })[0]).toEqualTypeOf<number | undefined>()
  expectTypeOf(useCookie('a', { codec: json<string[]>(), default: [] })[0]).toEqualTypeOf<
    string[]
  >()
  expectTypeOf(useCookie(theme)[0]).toEqualTypeOf<'light' | 'dark'>()
  expectTypeOf(useCookie(age)[0]).toEqualTypeOf<number | undefined>()
  expectTypeOf(useCookie(age, { default: 18 })[0]).toEqualTypeOf<number>()
})

test('useCookies types each name', function useTest() {
  const [values] = useCookies([theme, 'lang'])
  expectTypeOf(values).toEqualTypeOf<{
    readonly theme: 'light' | 'dark'
    readonly lang: string | undefined
  }>()
  expectTypeOf(useCookies()[0].anything).toEqualTypeOf<string | undefined>()
})

test('mistakes do not compile', function useTest() {
  const [, setTheme] = useCookie(theme)
  setTheme((now) => (now === 'dark' ? 'light' : 'dark'))
  // @ts-expect-error not one of the choices
  setTheme('sepia')
  // @ts-expect-error a type argument does not parse anything
  useCookie<number>('a', { default: 1 })
  // @ts-expect-error the default is not one of the choices
  useCookie(theme, { default: 'sepia' })
  // @ts-expect-error this name is not watched
  void useCookies(['a'])[0].b
})

test('shared options can be spread beside a codec', () => {
  const shared: Omit<CookieOptions, 'codec' | 'default'> = { expires: 1 }
  const result = useCookie('a', { ...shared, codec: number(), default: 0 })
  expectTypeOf(result[0]).toEqualTypeOf<number>()
})
