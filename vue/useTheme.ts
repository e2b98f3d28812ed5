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
import { readSystem, watchSystem, type Scheme } from '../core/reflect/system.js'
import { moveChoice } from '../core/theme/moveChoice.js'
import { readForced } from '../core/theme/forcedTheme.js'
import { watchNotes } from '../core/theme/notes.js'
import { ownCookie, settingsFor } from '../core/theme/settings.js'
import { showTheme, type Resolved } from '../core/theme/showTheme.js'
import type { Theme, ThemeOptions } from '../core/theme/themeCookie.js'
import { choicesOf } from '../core/typed/codecs.js'
import type { CookieDefinition } from '../core/typed/definition.js'
import { injectProvided } from './context.js'
import { forceWhileShown } from './forcedTheme.js'
import { createReadyRef } from './readyRef.js'
import { useCookie, type CookieRef } from './useCookie.js'

interface Options extends Omit<ThemeOptions, 'forcedTheme'>, InitialOption {
  /** Shows this theme while the component is mounted, and leaves the cookie alone. */
  forcedTheme?: MaybeRefOrGetter<string | undefined>
}

export interface UseThemeResult<Choice extends string = Theme> {
  /** What the user chose, which may be `system`. Assign to it, or give it to `v-model`. */
  theme: CookieRef<Choice>
  /** What shows. For `system`, it is `undefined` on a server and while hydrating. */
  resolvedTheme: Readonly<Ref<Resolved<Choice>>>
  systemTheme: Readonly<Ref<Scheme | undefined>>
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
  { initial, forcedTheme: ownForced, ...options }: Options = {},
): UseThemeResult<string> {
  const settings = settingsFor(cookie, options)
  const own = ownCookie(cookie, options)
  // The script has shown the theme, so a server need not send it.
  if (DEV) for (const { name } of [own, settings.cookie]) silenceUnreadWarning(name)
  const ready = createReadyRef()
  const inPage = useCookie(settings.cookie, { initial })
  // A server knows nothing of the page's script, so hydration must not either.
  const onServer = own === settings.cookie ? inPage : useCookie(own, { initial })
  const theme = customRef(() => ({
    get: () => (ready.value ? inPage : onServer).value,
    set: (next) => (inPage.value = next),
  }))

  const system = shallowRef(readSystem())
  const forced = shallowRef(readForced())
  const stops = [
    watchSystem(() => (system.value = readSystem())),
    watchNotes(() => (forced.value = readForced())),
  ]
  if (getCurrentScope()) stops.forEach((stop) => onScopeDispose(stop))
  if (ownForced) forceWhileShown(ownForced)
  const { jar } = injectProvided(own)
  showTheme(settings, jar)

  const systemTheme = toRef(() => (ready.value ? system.value : undefined))
  const forcedTheme = toRef(() => (ready.value && forced.value) || toValue(ownForced) || undefined)
  const resolvedTheme = toRef(() => {
    const wanted = forcedTheme.value ?? theme.value
    return wanted === 'system' ? systemTheme.value : wanted
  })
  const first = themesOf(own)
  const later = themesOf(settings.cookie)
  // Plain where it can be, as Pinia would take a reactive list for state.
  const themes = `${first}` === `${later}` ? first : shallowReactive([...first])
  function onReady(): void {
    if (themes !== first) themes.splice(0, Infinity, ...later)
    // Not before, as Nuxt hydrates from the browser's cookie, and the server has seen none.
    moveChoice(settings, jar)
  }
  if (ready.value) onReady()
  else watch(ready, onReady)
  return { theme, resolvedTheme, systemTheme, forcedTheme, themes }
}
