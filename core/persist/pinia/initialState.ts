// Pinia keeps no initial values for a setup store, so they are noted when the follower first sees it.
import { attempt } from '../../attempt.js'
import { DEV } from '../../dev.js'
import type { Fields } from '../../typed/copy.js'
import { refill, shallowContents } from '../../objects/refill.js'
import { warnOnce } from '../../warn.js'
import { stateKey } from '../stateKey.js'
import type { Store } from './persistPlugin.js'
import { isRecord, pathsOfObjects, snapshot } from './reactivity.js'

export interface StoreOptions {
  persist?: unknown
  state?(): Fields
  actions?: { $reset?: unknown }
}

/** The values for fields that a cookie has lost. `fromCookie` is what it held when the store was made. */
export type GetInitial = (name: string, isGone: boolean, fromCookie: Fields | undefined) => Fields

const snapshotOf = (store: Store): Fields => (attempt(() => snapshot(store.$state)) ?? {}) as Fields

/** What the store's own `$reset` gives. That resets every field, so each is put back. */
function stateAfterReset(store: Store): Fields {
  const contents = [...pathsOfObjects(store.$state).keys()].map(
    (object) => [object, shallowContents(object)] as const,
  )
  store.$reset()
  const initial = snapshotOf(store)
  for (const [object, parts] of contents) refill(object, parts)
  return initial
}

const containsFields = (state: unknown, fromCookie: unknown): boolean =>
  isRecord(state) && isRecord(fromCookie)
    ? Object.keys(fromCookie).every((key) => containsFields(state[key], fromCookie[key]))
    : stateKey(state) === stateKey(fromCookie)

/** What of `state` the cookie did not give, and so is the store's own. */
function withoutCookieFields(state: unknown, fromCookie: unknown): unknown {
  if (fromCookie === undefined) return state
  if (!isRecord(state) || !isRecord(fromCookie)) return undefined
  const own = Object.entries(state)
    .map(([key, field]) => [key, withoutCookieFields(field, fromCookie[key])])
    .filter(([, field]) => field !== undefined)
  return own.length ? Object.fromEntries(own) : undefined
}

/** Stands in for initial values that the cookie's have replaced. */
function withEmptyCookieFields(state: Fields, fromCookie: Fields): Fields {
  const emptyLike = (value: unknown): unknown =>
    Array.isArray(value) ? [] : typeof value === 'string' ? '' : undefined
  const empty = Object.keys(fromCookie).map((key) => [key, emptyLike(state[key])])
  return { ...Object.fromEntries(empty), ...(withoutCookieFields(state, fromCookie) as Fields) }
}

function warnOfEmptiedFields(name: string): void {
  warnOnce(
    `Cookie "${name}" was removed, and its setup store's first values are not known, so its fields were emptied. Add followPinia before the persistence plugin, or give the store a $reset.`,
  )
}

export function createGetInitial(store: Store, options: StoreOptions): GetInitial {
  if (options.state) return () => options.state!()
  const stateAtStart = snapshotOf(store)
  const wasLoaded = !!store.$hydrate

  return (name, isGone, fromCookie) => {
    if (isGone && options.actions?.$reset) return stateAfterReset(store)
    const initial = snapshot(stateAtStart) as Fields
    if (!fromCookie) return initial
    // A store that began as its cookie may have been hydrated from a server, which Pinia does not
    // tell. A field that another tab has deleted must then not come back.
    const hasLostInitial = wasLoaded || (!isGone && containsFields(stateAtStart, fromCookie))
    if (!hasLostInitial) return initial
    if (DEV && isGone) warnOfEmptiedFields(name)
    return withEmptyCookieFields(initial, fromCookie)
  }
}
