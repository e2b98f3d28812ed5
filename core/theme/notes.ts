// What scripts and components have said of the theme. A script's text adds to the same list.
import { hasPage } from '../page/document.js'
import type { CookieDefinition } from '../typed/definition.js'
import type { ThemeOptions } from './themeCookie.js'

/** The list's symbol on `document`. Cached pages write to it too, so a note's shape may only grow. */
export const NOTES = 'livejar.theme'

/** A script's settings, or a forced theme. */
export interface Note extends ThemeOptions {
  cookie?: CookieDefinition<string>
  /** The page on which a script's text has forced the theme. */
  path?: string
}

type Notes = Note[] & { listeners?: Set<() => void> }

export const notes = (): Notes =>
  ((document as unknown as Record<symbol, Notes>)[Symbol.for(NOTES)] ??= [])

function drop(isChosen: (note: Note) => unknown): void {
  for (const note of notes().filter(isChosen)) notes().splice(notes().indexOf(note), 1)
}

/** Adds a note until the returned function is called. Nobody hears of it before `announce`. */
export function addNote(note: Note): () => void {
  notes().push(note)
  return () => drop((each) => each === note)
}

export const announce = (): void => notes().listeners?.forEach((listener) => listener())

/** Listens to `announce` until the returned function is called. */
export function watchNotes(listener: () => void): () => void {
  const listeners = hasPage() ? (notes().listeners ??= new Set()).add(listener) : undefined
  return () => listeners?.delete(listener)
}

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
