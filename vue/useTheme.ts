import { getCurrentScope, onScopeDispose, shallowRef, toRef, type Ref } from 'vue'
import type { InitialOption } from '../core/binding/initial.js'
import { expectUnread } from '../core/binding/warnings.js'
import { readSystem, watchSystem, type Scheme } from '../core/reflect/system.js'
import { showTheme, type Resolved } from '../core/theme/showTheme.js'
import { themeCookie, type Theme, type ThemeOptions } from '../core/theme/themeCookie.js'
import { choicesOf } from '../core/typed/codecs.js'
import type { CookieDefinition } from '../core/typed/definition.js'
import { createReadyRef } from './readyRef.js'
import { useCookie, type CookieRef } from './useCookie.js'

export interface UseThemeResult<Choice extends string = Theme> {
  /** What the user chose, which may be `system`. Assign to it, or give it to `v-model`. */
  theme: CookieRef<Choice>
  /** What shows. For `system`, it is `undefined` on a server and while hydrating. */
  resolvedTheme: Readonly<Ref<Resolved<Choice>>>
  systemTheme: Readonly<Ref<Scheme | undefined>>
  themes: readonly Choice[]
}

/**
 * The theme. From the first call on, `<html>` has its class and `color-scheme`, and follows other tabs
 * and the system setting. There is no plugin.
 *
 * @example
 * const { theme, resolvedTheme } = useTheme()
 * theme.value = resolvedTheme.value === 'dark' ? 'light' : 'dark'
 */
export function useTheme<Choice extends string = Theme>(
  cookie?: CookieDefinition<Choice>,
  options?: ThemeOptions & InitialOption,
): UseThemeResult<Choice>
export function useTheme(
  cookie: CookieDefinition<string> = themeCookie,
  { attribute, initial }: ThemeOptions & InitialOption = {},
): UseThemeResult<string> {
  try {
    // The script has shown the theme, so a server need not send it.
    if (process.env.NODE_ENV !== 'production') expectUnread(cookie.name)
  } catch {}
  const theme = useCookie(cookie, { initial })
  const ready = createReadyRef()
  const system = shallowRef(readSystem())
  const stop = watchSystem(() => (system.value = readSystem()))
  if (getCurrentScope()) onScopeDispose(stop)
  showTheme(cookie, attribute)
  const themes = (choicesOf(cookie.codec) ?? []) as string[]
  const systemTheme = toRef(() => (ready.value ? system.value : undefined))
  const resolvedTheme = toRef(() => (theme.value === 'system' ? systemTheme.value : theme.value))
  return { theme, resolvedTheme, systemTheme, themes }
}
