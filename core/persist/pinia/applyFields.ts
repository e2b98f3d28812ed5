// Applies a cookie's fields to a Pinia store. A field is set only if its saved value has changed.
// `fillFields` walks the fields, and `nextValue` decides for each whether it is filled in place or replaced.
import { attempt } from '../../attempt.js'
import { isPlainObject, type Fields } from '../../typed/copy.js'
import { createIsEqual } from '../../objects/equality.js'
import { keepUnchanged } from '../../objects/keepUnchanged.js'
import { refill, toRaw } from '../../objects/refill.js'
import { sameItemByKey } from '../../objects/sameItem.js'
import { stateKey } from '../stateKey.js'
import type { Store } from './persistPlugin.js'
import { isDeeplyReactive, isReactive, isRecord, pathsOfObjects, unref } from './reactivity.js'

/** Three versions of one field, or of the whole state. */
export interface Change<T = unknown> {
  /** What the store would save now. */
  saved: T
  /** What the cookie has. */
  incoming: T
  /** What the store began with, for a field that the cookie has lost. */
  initial: T
}

const unwrappedField = (record: unknown, key: string): unknown =>
  isRecord(record) && Object.hasOwn(record, key) ? unref(record[key]) : undefined

const keysOf = (record: unknown): string[] =>
  isRecord(record) ? Object.keys(record).filter((key) => key !== '__proto__') : []

function isSavedAlike(saved: unknown, incoming: unknown): boolean {
  const key = stateKey(saved)
  return saved === incoming || (key !== undefined && key === stateKey(incoming))
}

/** By default a row's `Date` is saved as text, and that is no change. */
function canKeepItem(current: unknown, incoming: unknown): boolean {
  const isEqual = createIsEqual({ inOrder: true })
  return (
    isEqual(current, incoming) ||
    !!attempt(() => isEqual(JSON.parse(JSON.stringify(current)), incoming))
  )
}

/** Puts the keys that only the cookie has in the cookie's order, as a load does. */
function reorderKeys(target: Fields, { incoming, initial }: Change): void {
  const wanted = keysOf(incoming).filter((key) => unwrappedField(initial, key) === undefined)
  if (`${keysOf(target).filter((key) => wanted.includes(key))}` === `${wanted}`) return
  for (const key of wanted) {
    const value = toRaw(target)[key]
    delete target[key]
    target[key] = value
  }
}

/** Notes the objects that the store was made with, and returns a function that applies a change. */
export function createApplyFields(store: Store): (change: Change<Fields>) => void {
  const pathsAtStart = pathsOfObjects(store.$state)
  let currentPaths = pathsAtStart
  // A setup store's code holds its `reactive()` fields, so those must stay, whatever their kind.
  const reactiveKeys = Object.keys(store.$state).filter((key) => isReactive(toRaw(store)[key]))

  /** Any other object may be the app's, such as an item of a list, or a constant in `state()`. */
  const belongsToStore = (value: unknown, path: string, initial: unknown): boolean =>
    isDeeplyReactive(value) &&
    [pathsAtStart, currentPaths].every((each) => each.get(value as object) === path) &&
    toRaw(value) !== toRaw(initial)

  /** A field's next value. It is `current` itself where that was filled in place. */
  function nextValue(
    current: unknown,
    change: Change,
    path: string,
    mustFillInPlace: boolean,
  ): unknown {
    const { incoming, initial } = change
    const value = incoming === undefined ? initial : incoming
    const canFill = mustFillInPlace || (isRecord(value) && belongsToStore(current, path, initial))
    if (isRecord(current) && canFill) {
      fillFields(current, change, path)
      return current
    }
    // A list, a plain value, or an instance that the serializer has made.
    if (!isRecord(value) || (incoming !== undefined && !isPlainObject(incoming))) {
      return keepUnchanged(toRaw(current), value, {
        findSameItem: sameItemByKey,
        canKeep: canKeepItem,
        keyOf: (item) => attempt(() => JSON.stringify(item)),
      })
    }
    // The object may be the app's, so a copy is filled. That keeps the fields that are not persisted.
    const base = isRecord(current) ? toRaw(current) : isRecord(initial) ? initial : {}
    const prototype = Object.getPrototypeOf(isRecord(initial) ? initial : value)
    const replacement = Object.assign(Object.create(prototype), base)
    const changeForCopy = isRecord(current) ? change : { ...change, saved: undefined }
    // No object has a path with a `?`, so nothing inside the copy is filled in place.
    const pathOfCopy = `${path}?`
    fillFields(replacement, changeForCopy, pathOfCopy)
    return isSavedAlike(current, replacement) ? current : replacement
  }

  /** Sets each field of `target` that has changed. `path` is `''` for the state itself, and `.a.b` below it. */
  function fillFields(target: Fields, change: Change, path: string): void {
    const isTopLevel = path === ''
    const missingKeys =
      change.incoming === undefined ? keysOf(change.initial).filter((key) => !(key in target)) : []
    for (const key of missingKeys) target[key] = unwrappedField(change.initial, key)

    for (const key of new Set([...keysOf(change.saved), ...keysOf(change.incoming)])) {
      const saved = unwrappedField(change.saved, key)
      const incoming = unwrappedField(change.incoming, key)
      const initial = unwrappedField(change.initial, key)
      if (isSavedAlike(saved, incoming)) continue
      const current = target[key]
      const mustFillInPlace = isTopLevel && reactiveKeys.includes(key)
      const value = nextValue(
        current,
        { saved, incoming, initial },
        `${path}.${key}`,
        mustFillInPlace,
      )
      if (mustFillInPlace) refill(current as object, value)
      else if (value === undefined && !isTopLevel) delete target[key]
      // Not an assignment, which throws for a getter.
      else if (toRaw(value) !== toRaw(current)) Reflect.set(target, key, value)
    }
    if (!isTopLevel) reorderKeys(target, change)
  }

  /** The plugin's load replaces a `reactive([])` in `$state` alone. This makes the two one again. */
  function rejoinWithState(key: string): void {
    if (store[key] === store.$state[key]) return
    refill(store[key] as object, store.$state[key])
    store.$state[key] = store[key]
  }

  return (change) => {
    reactiveKeys.forEach(rejoinWithState)
    // The app may have put one of the store's objects in a second place since.
    currentPaths = pathsOfObjects(store.$state)
    fillFields(store.$state, change, '')
  }
}
