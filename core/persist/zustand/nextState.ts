// `partialize` says what is persisted. An object that it passes on as it is, is persisted whole.
import { attempt } from '../../attempt.js'
import { copy, isPlainObject, type Fields } from '../../typed/copy.js'
import { keepUnchanged } from '../../objects/keepUnchanged.js'

const fieldsOf = (value: unknown): Fields => (isPlainObject(value) ? value : {})

/** `state`, with its `initial` value in each field that `saved` or `initiallySaved` has. */
function resetSavedFields(
  state: Fields,
  saved: unknown,
  initial: Fields,
  initiallySaved: unknown,
): Fields {
  const savedFields = fieldsOf(saved)
  const initiallySavedFields = fieldsOf(initiallySaved)
  const next = { ...state }
  for (const key of Object.keys({ ...savedFields, ...initiallySavedFields })) {
    const value = state[key]
    const initialValue = initial[key]
    // With no `partialize`, actions are offered to the storage too, and it leaves them out.
    if (typeof value === 'function') continue
    if (isPartlySaved(savedFields[key], value) && isPlainObject(initialValue)) {
      next[key] = resetSavedFields(value, savedFields[key], initialValue, initiallySavedFields[key])
    } else if (Object.hasOwn(initial, key)) {
      next[key] = copy(initialValue)
    } else {
      delete next[key]
    }
  }
  return next
}

const isPartlySaved = (part: unknown, whole: unknown): whole is Fields =>
  part !== whole && isPlainObject(part) && isPlainObject(whole)

/** Where only part of an object is saved, the default `merge` drops the rest. This puts that back. */
function keepUnsavedFields(merged: Fields, state: Fields, saved: unknown): Fields {
  const kept = { ...merged }
  for (const [key, part] of Object.entries(fieldsOf(saved))) {
    const incoming = merged[key]
    const current = state[key]
    if (!isPartlySaved(part, current) || !isPlainObject(incoming)) continue
    // In the order that it had, or it would pass for changed.
    const staying = Object.entries(current).filter(
      ([field]) => Object.hasOwn(incoming, field) || !Object.hasOwn(part as Fields, field),
    )
    kept[key] = { ...Object.fromEntries(staying), ...keepUnsavedFields(incoming, current, part) }
  }
  return kept
}

interface Load {
  persisted: unknown
  isGone: boolean
  initial: Fields
  partialize(state: Fields): unknown
  merge(persisted: unknown, current: Fields): Fields
}

/** What a load would give, with the unsaved and the unchanged parts of `state`. */
export function nextState(state: Fields, load: Load): Fields {
  const { persisted, isGone, initial, partialize, merge } = load
  const saved = partialize(state)
  const isReadable = isPlainObject(saved) ? isPlainObject(persisted) : persisted !== undefined
  if (!isReadable && !isGone) return state
  const reset = resetSavedFields(state, saved, initial, partialize(initial))
  // Where `partialize` renames fields, only `merge` knows which they are.
  const isRenamed = !isPlainObject(saved) || Object.keys(saved).some((key) => !(key in state))
  // A `merge` may throw for want of a cookie. That must not keep the user signed in.
  const merged =
    attempt(() => merge(isGone && isRenamed ? partialize(initial) : persisted, reset)) ??
    (isGone ? reset : state)
  return keepUnchanged(state, keepUnsavedFields(merged, state, saved)) as Fields
}
