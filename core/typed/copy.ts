export type Fields = Record<string, unknown>

/** Whether this is a plain object. It may have no prototype, or that of another realm, as under Jest. */
export const hasFields = (value: unknown): value is Fields =>
  !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/**
 * A value that shares no array, plain object, `Set`, `Map` or `Date` with this one. Each reader gets
 * its own, or one could change it for all, across requests too.
 */
export function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy)
  if (hasFields(value)) {
    const fields = Object.fromEntries(copy(Object.entries(value)) as [])
    return Object.setPrototypeOf(fields, Object.getPrototypeOf(value))
  }
  const kind = (value as object | undefined)?.constructor
  if (kind === Date) return new Date(value as Date)
  return kind === Set || kind === Map
    ? new (kind as SetConstructor)(copy([...(value as [])]) as [])
    : value
}
