import {
  customRef,
  getCurrentScope,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  toRef,
  toValue,
  watch,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import type { InitialOption } from '../core/binding/initial.js'
import { silenceUnreadWarning } from '../core/binding/warnings.js'
import { DEV } from '../core/dev.js'
import { readSystem, watchSystem } from '../core/reflect/system.js'
import { readForcedTheme } from '../core/theme/forcedTheme.js'
import { moveFromStorage } from '../core/theme/moveFromStorage.js'
import { watchNotes } from '../core/theme/notes.js'
import { cookieFromArguments, settingsFor } from '../core/theme/settings.js'
import { showTheme } from '../core/theme/showTheme.js'
import type { Theme, ThemeOptions } from '../core/theme/themeCookie.js'
import { choicesOf } from '../core/typed/codecs.js'
import type { CookieDefinition } from '../core/typed/definition.js'
import { injectProvided } from './lib/context.js'
import { forceWhileShown } from './lib/forcedTheme.js'
import { createReadyRef } from './lib/readyRef.js'
import { createTextRef } from './lib/textRef.js'
import type { CookieRef } from './useCookie.js'

interface Options extends Omit<ThemeOptions, 'forcedTheme'>, InitialOption {
  /** Shows this theme while the component is mounted, and leaves the cookie alone. */
  forcedTheme?: MaybeRefOrGetter<string | undefined>
}

export interface UseThemeResult<Choice extends string = Theme> {
  /** What the user chose, which may be `system`. Assign to it, or give it to `v-model`. */
  theme: CookieRef<Choice>
  /** What shows. For `system`, it is `undefined` on a server and while hydrating. */
  resolvedTheme: Readonly<Ref<Exclude<Choice, 'system'> | 'light' | 'dark' | undefined>>
  systemTheme: Readonly<Ref<'light' | 'dark' | undefined>>
  /** The theme that shows whatever the choice, while some component forces one. */
  forcedTheme?: Readonly<Ref<string | undefined>>
  themes: readonly Choice[]
}

const themesOf = ({ codec }: CookieDefinition<string>): string[] =>
  (choicesOf(codec) ?? []) as string[]

/**
 * The theme. From the first call on, `<html>` has its class and `color-scheme`, and follows other tabs
 * and the system setting. With no arguments, it goes by the theme's script. There is no plugin.
 *
 * @example
 * const { theme, resolvedTheme } = useTheme()
 * theme.value = resolvedTheme.value === 'dark' ? 'light' : 'dark'
 */
export function useTheme<Choice extends string = Theme>(
  cookie?: CookieDefinition<Choice>,
  options?: Options,
): UseThemeResult<Choice>
export function useTheme(
  cookie?: CookieDefinition<string>,
  { initial, forcedTheme: forcedByCaller, ...options }: Options = {},
): UseThemeResult<string> {
  const settings = settingsFor(cookie, options)
  const serverCookie = cookieFromArguments(cookie, options)
  // The script has shown the theme, so a server need not send it.
  if (DEV) for (const { name } of [serverCookie, settings.cookie]) silenceUnreadWarning(name)
  const ready = createReadyRef()
  const pageChoice = createTextRef(settings.cookie, { initial })
  // A server knows nothing of the page's script, so hydration must not either.
  const serverChoice =
    serverCookie === settings.cookie ? pageChoice : createTextRef(serverCookie, { initial })
  const theme = customRef(() => ({
    get: () => (ready.value ? pageChoice : serverChoice).value as string,
    set: (next) => (pageChoice.value = next),
  }))

  const system = shallowRef(readSystem())
  const forced = shallowRef(readForcedTheme())
  const stops = [
    watchSystem(() => (system.value = readSystem())),
    watchNotes(() => (forced.value = readForcedTheme())),
  ]
  if (getCurrentScope()) stops.forEach((stop) => onScopeDispose(stop))
  if (forcedByCaller) forceWhileShown(forcedByCaller)
  const { jar } = injectProvided(serverCookie)
  showTheme(settings, jar)

  const systemTheme = toRef(() => (ready.value ? system.value : undefined))
  const forcedTheme = toRef(
    () => (ready.value && forced.value) || toValue(forcedByCaller) || undefined,
  )
  const resolvedTheme = toRef(() => {
    const wanted = forcedTheme.value ?? theme.value
    return wanted === 'system' ? systemTheme.value : wanted
  })
  const serverThemes = themesOf(serverCookie)
  const pageThemes = themesOf(settings.cookie)
  // Plain where it can be, as Pinia would take a reactive list for state.
  const themes =
    `${serverThemes}` === `${pageThemes}` ? serverThemes : shallowReactive([...serverThemes])
  function onReady(): void {
    if (themes !== serverThemes) themes.splice(0, Infinity, ...pageThemes)
    // Not before, as Nuxt hydrates from the browser's cookie, and the server has seen none.
    moveFromStorage(settings, jar)
  }
  if (ready.value) onReady()
  else watch(ready, onReady)
  return { theme, resolvedTheme, systemTheme, forcedTheme, themes }
}
