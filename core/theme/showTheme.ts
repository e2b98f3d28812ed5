import { textIn } from '../binding/provided.js'
import { basicJar, type BasicJar } from '../jar/basicJar.js'
import { hasPage } from '../page/document.js'
import { attributeFor } from '../reflect/attribute.js'
import { keepShown, type Keeper } from '../reflect/keepShown.js'
import { createShow, type Show } from '../reflect/show.js'
import { readSystem, watchSystem, type Scheme } from '../reflect/system.js'
import { shared } from '../shared.js'
import { fromText } from '../typed/value.js'
import { announce, endForceOnLeaving, readForced, watchNotes } from './notes.js'
import type { Settings } from './settings.js'
import { pauseTransitions } from './transitions.js'

/** The theme that shows for a choice. For `system`, that is unknown until the page has hydrated. */
export type Resolved<Choice extends string> = Exclude<Choice, 'system'> | Scheme | undefined

interface Showing {
  /** The theme that shows. */
  read(): string | undefined
  goBy(settings: Settings, jar: BasicJar): void
}

/** A page may show two cookies, such as a mode and a palette, but has one `color-scheme`. */
function showScheme({ style }: HTMLElement, all: Iterable<Showing>): void {
  const themes = [...all].map(({ read }) => read())
  const scheme = themes.find((theme) => theme === 'dark' || theme === 'light') ?? ''
  if (style.colorScheme !== scheme) style.colorScheme = scheme
}

/** Keeps one cookie on `<html>`, by the settings and the jar that it was last given. */
function startShowing(byName: Map<string, Showing>): Showing {
  const keepers = new Map<string, Keeper>()
  let settings: Settings
  let jar: BasicJar
  let unsubscribe: (() => void) | undefined
  let shown: string | undefined

  function read(): string | undefined {
    const theme = readForced() ?? fromText(settings.cookie, textIn(jar, settings.cookie))
    return theme === 'system' ? readSystem() : theme?.toString()
  }

  function update(): void {
    const before = shown
    shown = read()
    if (settings.disableTransitionOnChange && before && before !== shown) pauseTransitions()
    for (const keeper of keepers.values()) keeper.update()
  }

  function keep(attribute: string, show: Show): void {
    if (keepers.has(attribute)) return
    keepers.set(
      attribute,
      keepShown(attribute, () => show(document.documentElement, read())),
    )
  }

  function goBy(next: Settings, nextJar: BasicJar): void {
    const { cookie } = (settings = next)
    if (!unsubscribe) [watchSystem, watchNotes].forEach((watch) => watch(update))
    if (nextJar !== jar) {
      jar = nextJar
      unsubscribe?.()
      unsubscribe = jar.subscribe(cookie.name, update)
    }
    // A hook that names no attribute goes by whatever has named one.
    const named = next.attribute ?? (keepers.size ? undefined : 'class')
    const attribute = named && attributeFor(cookie.name, { attribute: named })
    if (attribute) keep(attribute, createShow(cookie, attribute, { system: true }))
    keep('style', (html) => showScheme(html, byName.values()))
  }
  return { read, goBy }
}

/**
 * Keeps the theme on `<html>` from now on. It never stops, because a framework may replace the
 * component that started it, and reset `<html>` in that same moment.
 */
export function showTheme(settings: Settings, jar: BasicJar = basicJar): void {
  if (!hasPage()) return
  // By document, as a test runner may make a new one.
  const all = (shared.themesShown ??= new WeakMap()) as WeakMap<Document, Map<string, Showing>>
  const byName = all.get(document) ?? new Map<string, Showing>()
  const showing = byName.get(settings.cookie.name) ?? startShowing(byName)
  all.set(document, byName.set(settings.cookie.name, showing))
  showing.goBy(settings, jar)
  endForceOnLeaving()
  announce()
}
