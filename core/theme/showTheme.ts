import { textIn } from '../binding/provided.js'
import { DEV } from '../dev.js'
import { basicJar, type BasicJar } from '../jar/basicJar.js'
import { hasPage } from '../page/document.js'
import { attributeFor } from '../reflect/attribute.js'
import { keepShown, type Keeper } from '../reflect/keepShown.js'
import { createShow, type Show } from '../reflect/show.js'
import { readSystem, watchSystem } from '../reflect/system.js'
import { shared } from '../shared.js'
import { peekValue } from '../typed/value.js'
import { endScriptForceOnNavigation, readForcedTheme } from './forcedTheme.js'
import { notifyThemeListeners, watchNotes } from './notes.js'
import type { Settings } from './settings.js'
import { pauseTransitions } from './transitions.js'
import { warnOfUnknownTheme } from './unknownTheme.js'

/**
 * One theme cookie on `<html>`. Other releases in the page share these, so no name here or in
 * `Settings` may change.
 */
export interface ShownTheme {
  /** The theme that shows. */
  read(): string | undefined
  /** From now on, shows the theme by these settings, from this jar. */
  goBy(settings: Settings, jar: BasicJar): void
}

/** The theme that is to show. */
export function resolveTheme(
  { cookie }: Settings,
  jar: BasicJar,
  forced: string | undefined,
): string | undefined {
  const theme = forced ?? peekValue(cookie, textIn(jar, cookie))
  return theme === 'system' ? readSystem() : theme?.toString()
}

/** What the page shows, by cookie. A test runner may make a new document. */
export function shownThemes(): Map<string, ShownTheme> {
  const all = (shared.themesShown ??= new WeakMap()) as WeakMap<Document, Map<string, ShownTheme>>
  if (!all.has(document)) all.set(document, new Map())
  return all.get(document)!
}

/** A page may show two cookies, such as a mode and a palette, but has one `color-scheme`. */
export function setColorScheme({ style }: HTMLElement, themes: (string | undefined)[]): void {
  const scheme = themes.find((theme) => theme === 'dark' || theme === 'light') ?? ''
  if (style.colorScheme !== scheme) style.colorScheme = scheme
}

/** Keeps one cookie on `<html>`, by the settings and the jar that it was last given. */
function startShowing(byName: Map<string, ShownTheme>): ShownTheme {
  const keepers = new Map<string, Keeper>()
  let settings: Settings
  let jar: BasicJar
  let unsubscribe: (() => void) | undefined
  let shown: string | undefined

  const read = (): string | undefined => resolveTheme(settings, jar, readForcedTheme())

  function update(): void {
    const before = shown
    shown = read()
    if (settings.disableTransitionOnChange && before && before !== shown) pauseTransitions()
    for (const keeper of keepers.values()) keeper.update()
    if (DEV) void warnOfUnknownTheme(settings.cookie)
  }

  function keepAttribute(attribute: string, show: Show): void {
    if (keepers.has(attribute)) return
    keepers.set(
      attribute,
      keepShown(attribute, () => show(document.documentElement, read())),
    )
  }

  function goBy(next: Settings, nextJar: BasicJar): void {
    // `useTheme()` with no arguments must not replace the cookie that another call has named.
    const keepsCookie = next.saidBy === 'nobody' && settings?.saidBy === 'hook'
    settings = keepsCookie ? { ...next, cookie: settings.cookie, saidBy: 'hook' } : next
    const { cookie } = settings
    const isFirstCall = !unsubscribe
    if (isFirstCall) {
      watchSystem(update)
      watchNotes(update)
    }
    if (nextJar !== jar) {
      jar = nextJar
      unsubscribe?.()
      unsubscribe = jar.subscribe(cookie.name, update)
    }
    // A hook that names no attribute goes by whatever has named one.
    const attributeOption = next.attribute ?? (keepers.size ? undefined : 'class')
    const attribute = attributeOption && attributeFor(cookie.name, { attribute: attributeOption })
    if (attribute) keepAttribute(attribute, createShow(cookie, attribute, { system: true }))
    keepAttribute('style', (html) =>
      setColorScheme(
        html,
        [...byName.values()].map(({ read }) => read()),
      ),
    )
  }
  return { read, goBy }
}

/**
 * Keeps the theme on `<html>` from now on. It never stops, because a framework may replace the
 * component that started it, and reset `<html>` in that same moment.
 */
export function showTheme(settings: Settings, jar: BasicJar = basicJar): void {
  if (!hasPage()) return
  const byName = shownThemes()
  const shownTheme = byName.get(settings.cookie.name) ?? startShowing(byName)
  byName.set(settings.cookie.name, shownTheme)
  shownTheme.goBy(settings, jar)
  endScriptForceOnNavigation()
  notifyThemeListeners()
}
