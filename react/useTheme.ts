import { useInsertionEffect, useSyncExternalStore } from 'react'
import type { InitialOption } from '../core/binding/initial.js'
import { expectUnread } from '../core/binding/warnings.js'
import { readSystem, watchSystem, type Scheme } from '../core/reflect/system.js'
import { showTheme, type Resolved } from '../core/theme/showTheme.js'
import { themeCookie, type Theme, type ThemeOptions } from '../core/theme/themeCookie.js'
import { choicesOf } from '../core/typed/codecs.js'
import type { CookieDefinition } from '../core/typed/definition.js'
import { useCookie } from './useCookie.js'

/** The names are those of next-themes. */
export interface UseThemeResult<Choice extends string = Theme> {
  /** What the user chose, which may be `system`. */
  theme: Choice
  /** What shows. For `system`, it is `undefined` on a server and while hydrating. */
  resolvedTheme: Resolved<Choice>
  systemTheme: Scheme | undefined
  themes: readonly Choice[]
  /** Takes any text, as a select gives it, and throws for one that is no choice. */
  setTheme: (next: Choice | (string & {}) | ((previous: Choice) => Choice)) => boolean
}

/**
 * The theme. From the first call on, `<html>` has its class and `color-scheme`, and follows other tabs
 * and the system setting. There is no provider.
 *
 * @example
 * const { resolvedTheme, setTheme } = useTheme()
 * <button onClick={() => setTheme(resolvedTheme === 'dark' ? 'light' : 'dark')}>Switch</button>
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
  const [theme, setTheme] = useCookie(cookie, { initial })
  const systemTheme = useSyncExternalStore(watchSystem, readSystem, () => undefined)
  useInsertionEffect(() => showTheme(cookie, attribute), [cookie, attribute])
  const themes = (choicesOf(cookie.codec) ?? []) as string[]
  return {
    theme,
    resolvedTheme: theme === 'system' ? systemTheme : theme,
    systemTheme,
    themes,
    setTheme,
  }
}
