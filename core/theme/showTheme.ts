import { hasPage } from '../page/document.js'
import { keepInStep, reflect } from '../reflect/reflect.js'
import type { Scheme } from '../reflect/system.js'
import { shared } from '../shared.js'
import type { CookieDefinition } from '../typed/definition.js'

/** The theme that shows for a choice. For `system`, that is unknown until the page has hydrated. */
export type Resolved<Choice extends string> = Exclude<Choice, 'system'> | Scheme | undefined

function showScheme({ style }: HTMLElement, theme: string | undefined): void {
  const scheme = theme === 'dark' || theme === 'light' ? theme : ''
  if (style.colorScheme !== scheme) style.colorScheme = scheme
}

/**
 * Keeps the theme on `<html>` from now on. It never stops, because a framework may replace the
 * component that started it, and reset `<html>` in that same moment.
 */
export function showTheme(cookie: CookieDefinition<string>, attribute?: string): void {
  if (!hasPage()) return
  // By document, as a test runner may make a new one.
  const all = (shared.themes ??= new WeakMap()) as WeakMap<Document, Map<string, Set<string>>>
  const byName = all.get(document) ?? new Map<string, Set<string>>()
  const shown = byName.get(cookie.name) ?? new Set()
  all.set(document, byName.set(cookie.name, shown))

  // A hook that names no attribute goes by whatever has named one.
  if (attribute ? shown.has(attribute) : shown.size) return
  reflect(cookie, { attribute: attribute ?? 'class', system: true })
  if (!shown.size) keepInStep(cookie, 'style', true, showScheme)
  shown.add(attribute ?? 'class')
}
