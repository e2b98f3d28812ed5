// `partialize` says what is persisted. An object that it passes on as it is, is persisted whole.
import { copy, hasFields, type Fields } from '../typed/copy.js'

/** `state`, with its `initial` value in each field that `saved` or `savedAtFirst` has. */
export function resetSaved(
  state: Fields,
  saved: unknown,
  initial: Fields,
  savedAtFirst: unknown,
): Fields {
  const [now, atFirst] = [saved, savedAtFirst].map((part) => (hasFields(part) ? part : {})) as [
    Fields,
    Fields,
  ]
  const next = { ...state }
  for (const key of Object.keys({ ...now, ...atFirst })) {
    const [value, first] = [state[key], initial[key]]
    // With no `partialize`, actions are offered to the storage too, and it leaves them out.
    if (typeof value === 'function') continue
    if (isPartOf(now[key], value) && hasFields(first)) {
      next[key] = resetSaved(value, now[key], first, atFirst[key])
    } else if (Object.hasOwn(initial, key)) {
      next[key] = copy(first)
    } else {
      delete next[key]
    }
  }
  return next
}

const isPartOf = (part: unknown, whole: unknown): whole is Fields =>
  part !== whole && hasFields(part) && hasFields(whole)

/** Where only part of an object is saved, the default `merge` drops the rest. This puts that back. */
export function keepUnsaved(merged: Fields, state: Fields, saved: unknown): Fields {
  const kept = { ...merged }
  for (const [key, part] of Object.entries(hasFields(saved) ? saved : {})) {
    const [now, was] = [merged[key], state[key]]
    if (!isPartOf(part, was) || !hasFields(now)) continue
    const others = Object.entries(was).filter(([field]) => !Object.hasOwn(part as Fields, field))
    kept[key] = { ...Object.fromEntries(others), ...keepUnsaved(now, was, part) }
  }
  return kept
}
