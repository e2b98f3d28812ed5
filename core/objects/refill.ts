// Relies on private details of Vue: the flag `__v_raw`.
import type { Fields } from '../typed/copy.js'

/** The object behind one of Vue's proxies. The core cannot import Vue, so it reads Vue's flag. */
export const toRaw = <T>(value: T): T => (Object(value).__v_raw ?? value) as T

/** Whether an object holds items, and not fields. */
export const hasItems = (value: object): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set || value instanceof Map

/** What an object holds at this moment, for `refill` to put back: its items, its fields or its time. */
export function shallowContents(object: object): object {
  if (object instanceof Date) return [object.getTime()]
  return hasItems(object) ? [...object] : { ...object }
}

function refillCollection(target: Set<unknown> | Map<unknown, unknown>, source: unknown): void {
  const items = Symbol.iterator in Object(source) ? [...(source as Iterable<unknown[]>)] : []
  const partsOf = (all: unknown[]): unknown[] => ('add' in target ? all : all.flat()).map(toRaw)
  const current = partsOf([...target])
  const next = partsOf(items)
  if (current.length === next.length && current.every((part, index) => part === next[index])) return
  target.clear()
  for (const item of items) {
    if ('add' in target) target.add(item)
    else target.set(item[0], item[1])
  }
}

/** Gives a list, `Set`, `Map`, `Date` or record the contents of `source`, and touches only what differs. */
export function refill(target: object, source: unknown): void {
  if (target instanceof Set || target instanceof Map) return refillCollection(target, source)
  if (target instanceof Date) {
    target.setTime((source as number[])[0]!)
    return
  }
  const isList = Array.isArray(target)
  const fields: Fields = isList && !Array.isArray(source) ? [] : Object(source)
  // Not assignments, which throw for a getter, and for a frozen object.
  if (isList) Reflect.set(target, 'length', fields.length)
  for (const key of Object.keys(toRaw(target))) {
    if (!Object.hasOwn(fields, key)) Reflect.deleteProperty(target, key)
  }
  for (const key of Object.keys(fields)) Reflect.set(target, key, fields[key])
}
