// React runs a child's layout effect before its parent's, and a child may measure or read the theme. So a
// hook shows it sooner, just once. It cannot start to keep it there, as a <ThemeScript> that comes later
// in the same commit may name another cookie or attribute.
import { basicJar, type BasicJar } from '../jar/basicJar.js'
import { hasPage } from '../page/document.js'
import { attributeFor } from '../reflect/attribute.js'
import { createShow } from '../reflect/show.js'
import { readForcedTheme } from './forcedTheme.js'
import type { Settings } from './settings.js'
import { resolveTheme, setColorScheme, shownThemes } from './showTheme.js'

/** By cookie, what takes each preview of this commit off `<html>` again. */
const previews = new Map<string, () => void>()

/** Shows a theme that nothing keeps on `<html>` yet. */
export function previewTheme(settings: Settings, forced?: string, jar: BasicJar = basicJar): void {
  const { cookie, attribute: attributeOption = 'class' } = settings
  if (shownThemes().has(cookie.name) || previews.has(cookie.name)) return
  const html = document.documentElement
  const attribute = attributeFor(cookie.name, { attribute: attributeOption })
  const before = { value: html.getAttribute(attribute), classes: [...html.classList] }
  const theme = resolveTheme(settings, jar, forced || readForcedTheme())
  createShow(cookie, attribute, { system: true })(html, theme)
  const setsScheme = !html.style.colorScheme
  if (setsScheme) setColorScheme(html, [theme])
  const added = [...html.classList].filter((name) => !before.classes.includes(name))
  const removed = before.classes.filter((name) => !html.classList.contains(name))

  function undo(): void {
    if (setsScheme) setColorScheme(html, [])
    if (attribute === 'class') {
      html.classList.remove(...added)
      html.classList.add(...removed)
    } else if (before.value === null) {
      html.removeAttribute(attribute)
    } else {
      html.setAttribute(attribute, before.value)
    }
  }
  previews.set(cookie.name, undo)
  // In a hidden <Activity>, no layout effect takes over.
  void Promise.resolve().then(undoPreviews)
}

/** Takes back each preview that no hook has taken over. */
export function undoPreviews(): void {
  // A test runner can take the DOM away.
  for (const [name, undo] of [...previews].reverse()) {
    if (hasPage() && !shownThemes().has(name)) undo()
  }
  previews.clear()
}
