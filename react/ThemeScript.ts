import { createElement, useInsertionEffect, type ReactElement } from 'react'
import { showTheme } from '../core/theme/showTheme.js'
import { themeCookie, type ThemeOptions } from '../core/theme/themeCookie.js'
import { themeScript } from '../core/theme/themeScript.js'
import type { CookieDefinition } from '../core/typed/definition.js'
import { useIsLive } from './useIsLive.js'

export interface ThemeScriptProps extends ThemeOptions {
  /** A definition to use in place of `themeCookie`. */
  cookie?: CookieDefinition<string> | undefined
  /** For a Content Security Policy. */
  nonce?: string | undefined
}

/**
 * Gives `<html>` the theme's class and `color-scheme` before the first paint, and keeps them right.
 *
 * @example
 * <html suppressHydrationWarning><head><ThemeScript /></head>…</html>
 */
export function ThemeScript({
  cookie = themeCookie,
  attribute = 'class',
  nonce,
}: ThemeScriptProps): ReactElement | null {
  useInsertionEffect(() => showTheme(cookie, attribute), [cookie, attribute])
  // A script runs only from the server's HTML, and React warns of one that it makes in the page.
  if (useIsLive()) return null
  return createElement('script', {
    nonce,
    // A browser hides a script's nonce from the page.
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: themeScript(cookie, { attribute }) },
  })
}
