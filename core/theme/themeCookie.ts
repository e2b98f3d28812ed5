import { oneOf } from '../typed/codecs.js'
import { defineCookie } from '../typed/defineCookie.js'
import type { CookieDefinition } from '../typed/definition.js'

/** The choices of `themeCookie`. */
export type Theme = 'system' | 'light' | 'dark'

/** What `themeScript` and `useTheme` take, after the cookie. */
export interface ThemeOptions {
  /** Where `<html>` shows the theme: `'class'` by default, or an attribute such as `'data-theme'`. */
  attribute?: string | undefined
  /** Replaces the cookie's default. */
  defaultTheme?: string | undefined
  /** The `localStorage` key of the app's last theme library. A choice there is moved to the cookie. */
  storageKey?: string | undefined
  /** Stops CSS transitions during any switch. */
  disableTransitionOnChange?: boolean | undefined
  /** Shows this theme while the component is mounted, and leaves the cookie alone. */
  forcedTheme?: string | undefined
}

/**
 * The cookie behind `useTheme`: `theme`, which is `system`, `light` or `dark`, kept for a year.
 *
 * @example
 * jar.get(themeCookie) // 'system'
 */
export const themeCookie: CookieDefinition<Theme, 'theme'> = /* @__PURE__ */ defineCookie('theme', {
  codec: /* @__PURE__ */ oneOf('system', 'light', 'dark'),
  default: 'system',
  expires: 365,
})
