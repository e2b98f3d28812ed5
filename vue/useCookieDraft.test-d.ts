import { defineCookie, json, number, type CookieError } from 'livejar'
import { useCookieDraft, useCookiesReady } from 'livejar/vue'
import { expectTypeOf, test } from 'vitest'
import { reactive } from 'vue'

const size = defineCookie('size', { codec: number(), default: 20 })
const prefs = defineCookie('prefs', {
  codec: json<{ size: number; dense: boolean }>(),
  default: { size: 1, dense: false },
})

test('a draft is its value, in which a field may be empty', () => {
  const { draft, error } = useCookieDraft(size)
  expectTypeOf(draft.value).toEqualTypeOf<number | ''>()
  expectTypeOf(error.value).toEqualTypeOf<CookieError | undefined>()
  expectTypeOf(useCookieDraft(() => 'a').draft.value).toEqualTypeOf<string | undefined>()
  expectTypeOf(reactive(useCookieDraft(prefs)).draft.size).toEqualTypeOf<number | ''>()
  draft.value = ''
  draft.value = null
  // @ts-expect-error only empty text stands for a number
  draft.value = '5'
  // @ts-expect-error it is read-only
  useCookiesReady().value = true
})
