import { defineCookie, json } from 'livejar'
import { useCookieValue } from 'livejar/vue'
import { expectTypeOf, test } from 'vitest'
import { computed, ref, type ComputedRef } from 'vue'

type Line = { id: number; qty: number }
const cart = defineCookie('cart', { codec: json<Line[]>(), default: [] })

test("the ref has the cookie's type, or the selector's", () => {
  expectTypeOf(useCookieValue('lang').value).toEqualTypeOf<string | undefined>()
  expectTypeOf(useCookieValue(ref('lang')).value).toEqualTypeOf<string | undefined>()
  expectTypeOf(useCookieValue(() => cart).value).toEqualTypeOf<Line[]>()
  expectTypeOf(useCookieValue(computed(() => cart)).value).toEqualTypeOf<Line[]>()
  expectTypeOf(useCookieValue(cart, (lines) => lines.length).value).toEqualTypeOf<number>()
  expectTypeOf(
    useCookieValue(
      () => cart,
      (lines) => lines[0]?.id,
    ).value,
  ).toEqualTypeOf<number | undefined>()
})

test('it cannot be assigned', () => {
  // @ts-expect-error It only reads.
  useCookieValue(cart).value = []
  // Pinia types a computed as a getter.
  expectTypeOf(useCookieValue(cart)).toEqualTypeOf<ComputedRef<Line[]>>()
})
