import { type CookieOptions, defineCookie, number, oneOf } from 'livejar'
import { useCookie, useCookies } from 'livejar/vue'
import { expectTypeOf, test } from 'vitest'
import { reactive, ref, unref, watch, type Ref } from 'vue'

const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })

test('useCookie infers its value', () => {
  expectTypeOf(useCookie(ref('a')).value).toEqualTypeOf<string | undefined>()
  expectTypeOf(useCookie(() => 'a', { default: 'en' }).value).toEqualTypeOf<string>()
  expectTypeOf(useCookie('a', { codec: number(), default: 0 }).value).toEqualTypeOf<number>()
  expectTypeOf(useCookie(() => theme).value).toEqualTypeOf<'light' | 'dark'>()
})

test('it is a ref like any other, which also takes null and undefined', () => {
  const count = useCookie('a', { codec: number(), default: 0 })
  count.value = null
  count.value = undefined
  expectTypeOf(count).toExtend<Ref<number>>()
  expectTypeOf(unref(count)).toEqualTypeOf<number>()
  expectTypeOf(reactive({ count }).count).toEqualTypeOf<number>()
  watch(count, (value) => expectTypeOf(value).toEqualTypeOf<number>())
})

test('mistakes do not compile', () => {
  // @ts-expect-error not one of the choices
  useCookie(theme).value = 'sepia'
  const { cookies } = useCookies([theme, 'lang'])
  expectTypeOf(cookies.theme).toEqualTypeOf<'light' | 'dark'>()
  // @ts-expect-error the record is read-only
  cookies.lang = 'fr'
})

test('shared options can be spread beside a codec', () => {
  const shared: Omit<CookieOptions, 'codec' | 'default'> = { expires: 1 }
  const result = useCookie('a', { ...shared, codec: number(), default: 0 })
  expectTypeOf(result.value).toEqualTypeOf<number>()
})
