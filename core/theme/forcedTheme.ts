// A forced theme is one of the page's notes, and ends when that note is removed:
// - A component's ends with the function that `forceTheme` returns, which the bindings call on unmount.
// - A script's ends when a component forces a theme, or in `endScriptForceOnNavigation`.
import { hasPage } from '../page/document.js'
import { addNote, notes, notifyThemeListeners, removeNotes, type Note } from './notes.js'

const isFromScript = ({ path }: Note): boolean => !!path

/** The forced theme. Of several, the latest wins. */
export const readForcedTheme = (): string | undefined =>
  hasPage()
    ? notes()
        .filter((note) => note.forcedTheme)
        .pop()?.forcedTheme
    : undefined

/** Forces a theme, if one is given, until the returned function is called. It takes over from a script's. */
export function forceTheme(forcedTheme: string | undefined): (() => void) | undefined {
  if (!forcedTheme) return undefined
  removeNotes(isFromScript)
  const removeNote = addNote({ forcedTheme })
  notifyThemeListeners()
  return () => {
    removeNote()
    notifyThemeListeners()
  }
}

/**
 * A script's forced theme must last until its component has hydrated, which can be long after the
 * layout. This ends it if the user leaves before that. Routers raise no event, but they change the DOM.
 */
export function endScriptForceOnNavigation(): void {
  const isForcedByScript = (): boolean => notes().some(isFromScript)
  if (!isForcedByScript()) return
  const observer = new MutationObserver(() => {
    removeNotes(({ path }) => path && path !== location.pathname)
    if (isForcedByScript()) return
    observer.disconnect()
    notifyThemeListeners()
  })
  observer.observe(document, { childList: true, subtree: true })
}
