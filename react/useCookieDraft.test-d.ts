import { boolean, defineCookie, json, number, type CookieError } from 'livejar'
import { useCookieDraft, useCookiesReady } from 'livejar/react'
import { expectTypeOf, test } from 'vitest'

const size = defineCookie('size', { codec: number(), default: 20 })
const prefs = defineCookie('prefs', {
  codec: json<{ size: number; dense: boolean }>(),
  default: { size: 1, dense: false },
})

test('a draft is its value, in which a field may be empty', function useTest() {
  const [draft, set, error] = useCookieDraft(size)
  expectTypeOf(draft).toEqualTypeOf<number | ''>()
  expectTypeOf(error).toEqualTypeOf<CookieError | undefined>()
  expectTypeOf(useCookieDraft('a')[0]).toEqualTypeOf<string | undefined>()
  expectTypeOf(useCookieDraft('a', { codec: boolean(), default: true })[0]).toEqualTypeOf<boolean>()
  expectTypeOf(useCookieDraft(prefs)[0]).toEqualTypeOf<{ size: number | ''; dense: boolean }>()
  useCookieDraft(prefs)[1]((was) => ({ ...was, size: '' }))
  set('')
  // @ts-expect-error only empty text stands for a number
  set('5')
  expectTypeOf(useCookiesReady()).toEqualTypeOf<boolean>()
})
