import { createElement, useInsertionEffect, type ReactElement } from 'react'
import { addNote } from '../core/theme/notes.js'
import { undoPreviews } from '../core/theme/preview.js'
import { cookieFromArguments } from '../core/theme/settings.js'
import type { ThemeOptions } from '../core/theme/themeCookie.js'
import { onlyForces, themeScript } from '../core/theme/themeScript.js'
import type { CookieDefinition } from '../core/typed/definition.js'
import { useIsLive } from './lib/useIsLive.js'
import { useShownTheme } from './lib/useShownTheme.js'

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
export function ThemeScript({ cookie, nonce, ...options }: ThemeScriptProps): ReactElement | null {
  // Ahead of every hook's effect, as no script has run in a page that React has made by itself.
  useInsertionEffect(() => {
    if (onlyForces(cookie, options)) return
    // Those of earlier hooks did not know these settings.
    undoPreviews()
    const { attribute = 'class' } = options
    return addNote({
      ...options,
      attribute,
      forcedTheme: undefined,
      cookie: cookieFromArguments(cookie, options),
    })
  }, [cookie, JSON.stringify(options)])
  useShownTheme(cookie, options)
  // A script runs only from the server's HTML, and React warns of one that it makes in the page.
  if (useIsLive()) return null
  return createElement('script', {
    nonce,
    // A browser hides a script's nonce from the page.
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: themeScript(cookie, options) },
  })
}
