import { defineCookie, json } from 'livejar'
import { useCookieValue } from 'livejar/react'
import { expectTypeOf, test } from 'vitest'

type Line = { id: number; qty: number }
const cart = defineCookie('cart', { codec: json<Line[]>(), default: [] })
const draft = defineCookie('draft', { codec: json<Line>() })

test("the result is the cookie's type, or the selector's", () => {
  expectTypeOf(useCookieValue('lang')).toEqualTypeOf<string | undefined>()
  expectTypeOf(useCookieValue(cart, undefined, { initial: {} })).toEqualTypeOf<Line[]>()
  expectTypeOf(useCookieValue(cart, (lines) => lines.length)).toEqualTypeOf<number>()
  expectTypeOf(useCookieValue(draft, (line) => line?.qty)).toEqualTypeOf<number | undefined>()
  expectTypeOf(useCookieValue('lang', Boolean)).toEqualTypeOf<boolean>()
})

test('a selector that may be absent gives either', () => {
  const useCart = (select?: (lines: Line[]) => number) => useCookieValue(cart, select)
  expectTypeOf(useCart).returns.toEqualTypeOf<Line[] | number>()
})

test('mistakes do not compile', () => {
  // @ts-expect-error Text is no number.
  useCookieValue('count') satisfies number
  // @ts-expect-error The cookie may be absent.
  useCookieValue(draft, (line: Line) => line.qty)
  // @ts-expect-error A default belongs in a definition.
  useCookieValue('lang', undefined, { default: 'en' })
})
