// Changes the fields whose saved value has changed, and no others.
import { attempt } from '../../attempt.js'
import { isPlainObject, type Fields } from '../../typed/copy.js'
import { createIsEqual } from '../../typed/equality.js'
import { keepUnchanged } from '../../typed/keepUnchanged.js'
import { refill, toRaw } from '../../typed/refill.js'
import type { Store } from './persistPlugin.js'
import { isDeeplyReactive, isReactive, isRecord, placesIn, unref } from './reactivity.js'
import { stateKey } from '../stateKey.js'

/** One field or one object: as the store has saved it, as the cookie has it, and as it began. */
export interface Change<T = unknown> {
  was: T
  now: T
  initial: T
}

const fieldOf = (whole: unknown, key: string): unknown =>
  isRecord(whole) && Object.hasOwn(whole, key) ? unref(whole[key]) : undefined

const keysOf = (whole: unknown): string[] =>
  isRecord(whole) ? Object.keys(whole).filter((key) => key !== '__proto__') : []

function isSame(was: unknown, now: unknown): boolean {
  const text = stateKey(was)
  return was === now || (text !== undefined && text === stateKey(now))
}

/** By default a row's `Date` is saved as text, and that is no change. */
function isUnchanged(held: unknown, next: unknown): boolean {
  const isEqual = createIsEqual({ inOrder: true })
  return isEqual(held, next) || !!attempt(() => isEqual(JSON.parse(JSON.stringify(held)), next))
}

/** Puts the keys that only the cookie has in the cookie's order, as a load does. */
function reorder(target: Fields, { now, initial }: Change): void {
  const wanted = keysOf(now).filter((key) => fieldOf(initial, key) === undefined)
  if (`${keysOf(target).filter((key) => wanted.includes(key))}` === `${wanted}`) return
  for (const key of wanted) {
    const value = toRaw(target)[key]
    delete target[key]
    target[key] = value
  }
}

/** Notes the objects that the store was made with, and returns a function that applies a change. */
export function createApply(store: Store): (change: Change<Fields>) => void {
  const atStart = placesIn(store.$state)
  let places = atStart
  // A setup store's code holds its `reactive()` fields, so those must stay, whatever their kind.
  const fixed = Object.keys(store.$state).filter((key) => isReactive(toRaw(store)[key]))

  /** Any other object may be the app's, such as an item of a list, or a constant in `state()`. */
  const isStoresOwn = (value: unknown, path: string, initial: unknown): boolean =>
    isDeeplyReactive(value) &&
    [atStart, places].every((each) => each.get(value as object) === path) &&
    toRaw(value) !== toRaw(initial)

  /** A field's next value. It is `current` itself where that was filled in place. */
  function next(current: unknown, change: Change, path: string, isFixed: boolean): unknown {
    const { now, initial } = change
    const value = now === undefined ? initial : now
    if (
      isRecord(current) &&
      (isFixed || (isRecord(value) && isStoresOwn(current, path, initial)))
    ) {
      fill(current, change, path)
      return current
    }
    if (!isRecord(value) || (now !== undefined && !isPlainObject(now))) {
      return keepUnchanged(toRaw(current), value, { wholeItems: true, canKeep: isUnchanged })
    }
    // A copy, with what the cookie does not hold.
    const base = isRecord(current) ? toRaw(current) : isRecord(initial) ? initial : {}
    const kind = Object.getPrototypeOf(isRecord(initial) ? initial : value)
    const made = Object.assign(Object.create(kind), base)
    fill(made, isRecord(current) ? change : { ...change, was: undefined }, `${path}?`)
    return isSame(current, made) ? current : made
  }

  function fill(target: Fields, change: Change, path: string): void {
    const lost =
      change.now === undefined ? keysOf(change.initial).filter((key) => !(key in target)) : []
    for (const key of lost) target[key] = fieldOf(change.initial, key)

    for (const key of new Set([...keysOf(change.was), ...keysOf(change.now)])) {
      const was = fieldOf(change.was, key)
      const now = fieldOf(change.now, key)
      const initial = fieldOf(change.initial, key)
      if (isSame(was, now)) continue
      const current = target[key]
      const isFixed = !path && fixed.includes(key)
      const value = next(current, { was, now, initial }, `${path}.${key}`, isFixed)
      if (isFixed) refill(current as object, value)
      else if (value === undefined && path) delete target[key]
      // Not an assignment, which throws for a getter.
      else if (toRaw(value) !== toRaw(current)) Reflect.set(target, key, value)
    }
    if (path) reorder(target, change)
  }

  /** The plugin's load replaces a `reactive([])` in `$state` alone. This makes the two one again. */
  function rejoin(key: string): void {
    if (store[key] === store.$state[key]) return
    refill(store[key] as object, store.$state[key])
    store.$state[key] = store[key]
  }

  return (change) => {
    fixed.forEach(rejoin)
    // The app may have put one of the store's objects in a second place since.
    places = placesIn(store.$state)
    fill(store.$state, change, '')
  }
}
