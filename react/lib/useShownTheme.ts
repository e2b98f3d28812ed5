import { useInsertionEffect } from 'react'
import type { BasicJar } from '../../core/jar/basicJar.js'
import { forceTheme } from '../../core/theme/forcedTheme.js'
import { moveFromStorage } from '../../core/theme/moveFromStorage.js'
import { previewTheme } from '../../core/theme/preview.js'
import { settingsFor } from '../../core/theme/settings.js'
import { showTheme } from '../../core/theme/showTheme.js'
import type { ThemeOptions } from '../../core/theme/themeCookie.js'
import type { CookieDefinition } from '../../core/typed/definition.js'
import { useQuietLayoutEffect } from './layoutEffects.js'

/** The effects that `useTheme` and `<ThemeScript>` share. A hidden `<Activity>` forces no theme. */
export function useShownTheme(
  cookie: CookieDefinition<string> | undefined,
  { forcedTheme, ...options }: ThemeOptions,
  jar?: BasicJar,
  notes?: string,
): void {
  // Only at the mount, as the effects below take over.
  useInsertionEffect(() => previewTheme(settingsFor(cookie, options), forcedTheme, jar), [])
  useQuietLayoutEffect(() => forceTheme(forcedTheme), [forcedTheme])
  useQuietLayoutEffect(() => {
    const settings = settingsFor(cookie, options)
    showTheme(settings, jar)
    moveFromStorage(settings, jar)
  }, [cookie, JSON.stringify(options), jar, notes])
}
