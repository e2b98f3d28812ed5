// The theme's inline script runs before any module, so it leaves its settings on `document`, as a note
// in a list. Components add their notes to the same list, and hooks read it.
import { hasPage } from '../page/document.js'
import type { CookieDefinition } from '../typed/definition.js'
import type { ThemeOptions } from './themeCookie.js'

/** The list's symbol on `document`. Cached pages write to it too, so a note's shape may only grow. */
export const NOTES = 'livejar.theme'

/** A script's settings, or a forced theme. */
export interface Note extends ThemeOptions {
  cookie?: CookieDefinition<string>
  /** Only where a script has forced the theme: the `location.pathname` at that time. */
  path?: string
}

type Notes = Note[] & { listeners?: Set<() => void> }

export const notes = (): Notes =>
  ((document as unknown as Record<symbol, Notes>)[Symbol.for(NOTES)] ??= [])

export function removeNotes(matches: (note: Note) => unknown): void {
  for (const note of notes().filter(matches)) notes().splice(notes().indexOf(note), 1)
}

/** Adds a note until the returned function is called. Nobody hears of it before `notifyThemeListeners`. */
export function addNote(note: Note): () => void {
  notes().push(note)
  return () => removeNotes((each) => each === note)
}

export const notifyThemeListeners = (): void => notes().listeners?.forEach((listener) => listener())

/** Listens to `notifyThemeListeners` until the returned function is called. */
export function watchNotes(listener: () => void): () => void {
  if (!hasPage()) return () => {}
  const listeners = (notes().listeners ??= new Set())
  listeners.add(listener)
  return () => listeners.delete(listener)
}
