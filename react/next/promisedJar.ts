import type { ReadableJar } from '../../core/binding/provided.js'
import type { CookieRecord } from '../../core/text/parseHeader.js'

/** The text of the picked cookies, once the request is known. */
export type Initial = PromiseLike<CookieRecord>

/** Kept outside React, which drops a component's state if it suspends before it has mounted. */
const outcomes = new WeakMap<Initial, { texts?: CookieRecord; error?: unknown }>()

function textsOf(initial: Initial): CookieRecord {
  if (!outcomes.has(initial)) {
    outcomes.set(initial, {})
    initial.then(
      (texts) => outcomes.set(initial, { texts: Object.assign(Object.create(null), texts) }),
      (error) => outcomes.set(initial, { error }),
    )
  }
  const { texts, error } = outcomes.get(initial)!
  // This suspends. It runs inside `useSyncExternalStore`, where `use` must not be called.
  if (!texts) throw error ?? initial
  return texts
}

/** What the server's HTML shows, with an outer provider's. Only a read of a picked cookie waits. */
export function jarOfPromise(picked: string[], initial: Initial, outer?: ReadableJar): ReadableJar {
  return {
    get: (cookie) =>
      picked.includes(cookie.name) ? textsOf(initial)[cookie.name] : outer?.get(cookie),
    getAll: () => ({ ...outer?.getAll(), ...textsOf(initial) }),
  }
}
