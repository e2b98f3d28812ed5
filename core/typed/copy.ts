/**
 * A value that shares no array, plain object, `Set`, `Map` or `Date` with this one. Each reader gets
 * its own, or one could change it for all, across requests too.
 */
export function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy)
  if (!value || typeof value !== 'object') return value
  const prototype = Object.getPrototypeOf(value)
  // A plain object may have no prototype, or that of another realm, as under Jest.
  if (!prototype || !Object.getPrototypeOf(prototype)) {
    const fields = Object.fromEntries(copy(Object.entries(value)) as [])
    return Object.setPrototypeOf({ ...value, ...fields }, prototype)
  }
  const kind = prototype.constructor
  if (kind === Set || kind === Map) return new kind(copy([...(value as [])]))
  return kind === Date ? new kind(value) : value
}
