import { defineCookie, oneOf } from 'livejar'
import { useTheme } from 'livejar/react'
import { expectTypeOf, test } from 'vitest'

test('it types the choices, and fits the components that are written for next-themes', function useTest() {
  const { theme = 'system', resolvedTheme, setTheme } = useTheme()
  expectTypeOf(theme).toEqualTypeOf<'system' | 'light' | 'dark'>()
  expectTypeOf(resolvedTheme).toEqualTypeOf<'light' | 'dark' | undefined>()
  // As a radio group's or a select's `onValueChange`.
  expectTypeOf(setTheme).toExtend<(value: string) => void>()
  setTheme((was) => (was === 'dark' ? 'light' : 'dark'))

  const skin = defineCookie('skin', { codec: oneOf('system', 'sepia'), default: 'sepia' })
  expectTypeOf(useTheme(skin).resolvedTheme).toEqualTypeOf<'sepia' | 'light' | 'dark' | undefined>()
})
