// Pinia keeps no initial values for a setup store, so they are noted when the follower first sees it.
import { attempt } from '../../attempt.js'
import { DEV } from '../../dev.js'
import type { Fields } from '../../typed/copy.js'
import { refill } from '../../typed/refill.js'
import { warnOnce } from '../../warn.js'
import type { Store } from './persistPlugin.js'
import { isRecord, pathsOfObjects, snapshot } from './reactivity.js'
import { stateKey } from '../stateKey.js'

export interface StoreOptions {
  persist?: unknown
  state?(): Fields
  actions?: { $reset?: unknown }
}

/** The values for fields that a cookie has lost. `given` is what it held when the store was made. */
export type GetInitial = (name: string, isGone: boolean, given: Fields | undefined) => Fields

const snapshotOf = (store: Store): Fields => (attempt(() => snapshot(store.$state)) ?? {}) as Fields

/** What the store's own `$reset` gives. That resets every field, so each is put back. */
function askReset(store: Store): Fields {
  const contents = [...pathsOfObjects(store.$state).keys()].map((whole) => {
    const parts = Symbol.iterator in whole ? [...(whole as unknown[])] : { ...whole }
    return [whole, parts] as const
  })
  store.$reset()
  const initial = snapshotOf(store)
  for (const [whole, parts] of contents) refill(whole, parts)
  return initial
}

const holds = (state: unknown, given: unknown): boolean =>
  isRecord(state) && isRecord(given)
    ? Object.keys(given).every((key) => holds(state[key], given[key]))
    : stateKey(state) === stateKey(given)

/** What of `state` the cookie did not give, and so is the store's own. */
function without(state: unknown, given: unknown): unknown {
  if (given === undefined) return state
  if (!isRecord(state) || !isRecord(given)) return undefined
  const own = Object.entries(state)
    .map(([key, field]) => [key, without(field, given[key])])
    .filter(([, field]) => field !== undefined)
  return own.length ? Object.fromEntries(own) : undefined
}

/** Stands in for initial values that the cookie's have replaced. */
function emptied(state: Fields, given: Fields): Fields {
  const emptyLike = (value: unknown): unknown =>
    Array.isArray(value) ? [] : typeof value === 'string' ? '' : undefined
  const empty = Object.keys(given).map((key) => [key, emptyLike(state[key])])
  return { ...Object.fromEntries(empty), ...(without(state, given) as Fields) }
}

function warnOfEmptiedFields(name: string): void {
  warnOnce(
    `Cookie "${name}" was removed, and its setup store's first values are not known, so its fields were emptied. Add followPinia before the persistence plugin, or give the store a $reset.`,
  )
}

export function noteInitial(store: Store, options: StoreOptions): GetInitial {
  if (options.state) return () => options.state!()
  const atStart = snapshotOf(store)
  const wasLoaded = !!store.$hydrate

  return (name, isGone, given) => {
    if (isGone && options.actions?.$reset) return askReset(store)
    const initial = snapshot(atStart) as Fields
    // A store that began as its cookie may have been hydrated from a server, which Pinia does not
    // tell. A field that another tab has deleted must then not come back.
    if (!given || !(wasLoaded || (!isGone && holds(atStart, given)))) return initial
    if (DEV && isGone) warnOfEmptiedFields(name)
    return emptied(initial, given)
  }
}
