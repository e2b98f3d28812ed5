import { attempt } from '../attempt.js'

export type Scheme = 'light' | 'dark'

export const PREFERS_DARK = '(prefers-color-scheme:dark)'

const query = (): MediaQueryList | undefined => attempt(() => matchMedia(PREFERS_DARK))

/** The visitor's `prefers-color-scheme`. */
export const readSystem = (): Scheme => (query()?.matches ? 'dark' : 'light')

/** Listens to that until the returned function is called. */
export function watchSystem(listener: () => void): () => void {
  const list = query()
  // The usual stand-in for `matchMedia` in tests has only `matches`.
  list?.addEventListener?.('change', listener)
  return () => list?.removeEventListener?.('change', listener)
}
