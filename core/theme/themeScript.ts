import { scriptFor } from '../reflect/reflectScript.js'
import type { CookieDefinition } from '../typed/definition.js'
import { themeCookie, type ThemeOptions } from './themeCookie.js'

/**
 * The text of an inline script for `<head>`, which gives `<html>` the theme's class and
 * `color-scheme` before the first paint. It is the same on every call, so a CSP hash covers it.
 *
 * @example
 * `<script>${themeScript()}</script>` // <html class="dark" style="color-scheme: dark">
 */
export function themeScript(
  cookie: CookieDefinition<string> = themeCookie,
  { attribute = 'class' }: ThemeOptions = {},
): string {
  const setScheme = 'h.style.colorScheme=v=="dark"||v=="light"?v:"";'
  return scriptFor(cookie, { attribute, system: true }, setScheme)
}
