// A forced theme is a note on the page, and ends when that note is dropped. A component's ends with the
// function that `force` returns. A script's ends when a component takes over, or in `endForceOnLeaving`.
import { hasPage } from '../page/document.js'
import { addNote, announce, drop, notes } from './notes.js'

export const readForced = (): string | undefined =>
  hasPage()
    ? notes()
        .filter((note) => note.forcedTheme)
        .pop()?.forcedTheme
    : undefined

/** Forces a theme, if one is given, until the returned function is called. It takes over from a script's. */
export function force(forcedTheme: string | undefined): (() => void) | undefined {
  if (!forcedTheme) return undefined
  drop(({ path }) => path)
  const remove = addNote({ forcedTheme })
  announce()
  return () => {
    remove()
    announce()
  }
}

/**
 * A script's forced theme must last until its component has hydrated, which can be long after the
 * layout. This ends it if the user leaves before that. Routers raise no event, but they change the DOM.
 */
export function endForceOnLeaving(): void {
  const isWaiting = (): boolean => notes().some(({ path }) => path)
  if (!isWaiting()) return
  const observer = new MutationObserver(() => {
    drop(({ path }) => path && path !== location.pathname)
    if (isWaiting()) return
    observer.disconnect()
    announce()
  })
  observer.observe(document, { childList: true, subtree: true })
}
