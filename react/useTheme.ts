import { useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import type { InitialOption } from '../core/binding/initial.js'
import { setOrRemove, textIn } from '../core/binding/provided.js'
import { silenceUnreadWarning } from '../core/binding/warnings.js'
import { DEV } from '../core/dev.js'
import type { BasicJar } from '../core/jar/basicJar.js'
import { readSystem, watchSystem } from '../core/reflect/system.js'
import type { CookieAttributes } from '../core/text/attributes.js'
import { readForcedTheme } from '../core/theme/forcedTheme.js'
import { watchNotes } from '../core/theme/notes.js'
import { cookieFromArguments, scriptSettingsFor, settingsFor } from '../core/theme/settings.js'
import type { Theme, ThemeOptions } from '../core/theme/themeCookie.js'
import { choicesOf } from '../core/typed/codecs.js'
import { toDefinition, type CookieDefinition } from '../core/typed/definition.js'
import { peekValue } from '../core/typed/value.js'
import { createSource } from './lib/source.js'
import { useCookieText } from './lib/useCookieText.js'
import { useShownTheme } from './lib/useShownTheme.js'

/** The names are those of next-themes. */
export interface UseThemeResult<Choice extends string = Theme> {
  /** What the user chose, which may be `system`. */
  theme: Choice
  /** What shows. For `system`, it is `undefined` on a server and while hydrating. */
  resolvedTheme: Exclude<Choice, 'system'> | 'light' | 'dark' | undefined
  systemTheme: 'light' | 'dark' | undefined
  /** The theme that shows whatever the choice, while some component forces one. */
  forcedTheme?: string | undefined
  themes: readonly Choice[]
  /** Takes any text, as a select gives it, and throws for one that is no choice. */
  setTheme: (next: Choice | (string & {}) | ((previous: Choice) => Choice)) => boolean
}

/** A setter as `useCookie` has, for a value that is text. */
function createSetter(jar: BasicJar, define: () => CookieDefinition): (next: unknown) => boolean {
  return (next, attributes?: CookieAttributes) => {
    const cookie = toDefinition(define(), attributes)
    const value = typeof next === 'function' ? next(peekValue(cookie, textIn(jar, cookie))) : next
    return setOrRemove(jar, cookie, value)
  }
}

/**
 * The theme. From the first call on, `<html>` has its class and `color-scheme`, and follows other tabs
 * and the system setting. With no arguments, it goes by the theme's script. There is no provider.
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
  cookie?: CookieDefinition<string>,
  { initial, ...options }: ThemeOptions & InitialOption = {},
): UseThemeResult<string> {
  const { definition, text, source } = useCookieText(
    createSource,
    settingsFor(cookie, options).cookie,
    {
      initial,
    },
  )
  // The script has shown the theme, so a server need not send it.
  if (DEV) silenceUnreadWarning(definition.name)
  const systemTheme = useSyncExternalStore(watchSystem, readSystem, () => undefined)
  // As JSON, which is equal whenever its content is.
  const notes = useSyncExternalStore(
    watchNotes,
    () => JSON.stringify([scriptSettingsFor(cookie?.name), readForcedTheme()]),
    () => undefined,
  )

  useShownTheme(cookie, options, source.jar, notes)

  // An effect may call the first render's setter, and that render came before any <ThemeScript>.
  const latest = useRef({ definition, options })
  useInsertionEffect(() => {
    latest.current = { definition, options }
  })
  const setByScript = useMemo(() => {
    function define(): CookieDefinition {
      const { definition, options } = latest.current
      return scriptSettingsFor() ? settingsFor(undefined, options).cookie : definition
    }
    return createSetter(source.jar, define)
  }, [source.jar])
  const setByArguments = useMemo(() => createSetter(source.jar, source.define), [source])

  // A server knows nothing of the page's script, so hydration must not either.
  const shown = notes ? definition : cookieFromArguments(cookie, options)
  const theme = peekValue(shown, shown.name === definition.name ? text : undefined) as string
  const forcedTheme = (notes && readForcedTheme()) || options.forcedTheme || undefined
  const wanted = forcedTheme ?? theme
  return {
    theme,
    resolvedTheme: wanted === 'system' ? systemTheme : wanted,
    systemTheme,
    forcedTheme,
    themes: (choicesOf(shown.codec) ?? []) as string[],
    setTheme: cookie ? setByArguments : setByScript,
  }
}
