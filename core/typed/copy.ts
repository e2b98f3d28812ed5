// Relies on private details of Vue: the flag `__v_skip`.

export type Fields = Record<string, unknown>

/** Whether this is a plain object. It may have no prototype, or that of another realm, as under Jest. */
export const isPlainObject = (value: unknown): value is Fields =>
  !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/**
 * A value that shares no array, plain object, `Set`, `Map` or `Date` with this one. Each reader gets
 * its own, or one could change it for all, across requests too. `copies` ends a circle.
 */
export function copy(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (copies.has(value)) return copies.get(value)
  const kind = (value as object | undefined)?.constructor
  if (kind === Date) return new Date(value as Date)

  if (kind === Set || kind === Map) {
    const result = new (kind as SetConstructor)() as Set<unknown> | Map<unknown, unknown>
    copies.set(value, result)
    for (const [key, item] of (value as typeof result).entries()) {
      if ('add' in result) result.add(copy(key, copies))
      else result.set(copy(key, copies), copy(item, copies))
    }
    return result
  }

  if (!Array.isArray(value) && !isPlainObject(value)) return value
  const result = Array.isArray(value) ? [...value] : Object.create(Object.getPrototypeOf(value))
  copies.set(value, result)
  for (const key of Reflect.ownKeys(value)) {
    // The mark of Vue's `markRaw`. With it, a ref would not see an edit of the copy.
    if (key === '__v_skip') continue
    const field = Object.getOwnPropertyDescriptor(value, key)!
    // A getter stays one, and then reads the copy's fields.
    if ('value' in field) {
      field.value = copy((value as Fields)[key as string], copies)
      field.writable = field.configurable = true
    }
    // An assignment is several times faster. `Reflect` skips an array's `length`, where `Object` would throw.
    if (field.writable && field.enumerable && !(key in Object.prototype)) result[key] = field.value
    else Reflect.defineProperty(result, key, field)
  }
  return result
}
