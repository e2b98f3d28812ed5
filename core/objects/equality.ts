import { isPlainObject, type Fields } from '../typed/copy.js'

/** Objects that a codec gives at every read. The app may compare them by identity, so they stay whole. */
export const codecConstants: WeakSet<object> = /* @__PURE__ */ new WeakSet()

/** The kind of an object that is looked into. An instance of another class may hide its data. */
export function kindOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value || codecConstants.has(value)) return undefined
  if (Array.isArray(value)) return Array
  const kind = value.constructor
  if (kind === Object || kind === Date || kind === Set || kind === Map) return kind
  return isPlainObject(value) ? Object : undefined
}

/** What a list, `Date`, `Set` or `Map` holds, in order. */
export function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  return value instanceof Date ? [Number(value)] : [...(value as Set<unknown>)]
}

/** An object's own field. A name such as `toString` would otherwise give what every object inherits. */
export const fieldOf = (object: unknown, key: string | number): unknown =>
  object && Object.hasOwn(object, key) ? (object as Fields)[key] : undefined

export interface Comparison {
  /** Whether the order of an object's keys counts. */
  inOrder?: boolean
  /**
   * Remembers each answer, so the values must not change while it is in use. With it, an object that is
   * in a value twice is compared once, and one that refers to itself equals only itself. So does one that
   * is entered with no `isEqual`.
   */
  answers?: Map<unknown, { one: unknown; isEqual?: boolean }> | undefined
}

/** A field that is `undefined` is as good as absent. */
const joinedKeysOf = (fields: Fields): string =>
  Object.keys(fields)
    .filter((key) => fields[key] !== undefined)
    .join()

function hasEqualFields(one: Fields, other: Fields, comparison: Comparison): boolean {
  for (const key in other) if (!isEqual(fieldOf(one, key), other[key], comparison)) return false
  for (const key in one) if (one[key] !== undefined && !Object.hasOwn(other, key)) return false
  return !comparison.inOrder || joinedKeysOf(one) === joinedKeysOf(other)
}

function hasEqualItems(one: unknown[], other: unknown[], comparison: Comparison): boolean {
  if (one.length !== other.length) return false
  for (let index = 0; index < one.length; index++) {
    if (!isEqual(one[index], other[index], comparison)) return false
  }
  return true
}

/** Whether two values have the same content. */
export function isEqual(one: unknown, other: unknown, comparison: Comparison): boolean {
  if (Object.is(one, other)) return true
  let answer = comparison.answers?.get(other)
  // An answer that is not yet known means a circle.
  if (answer && (answer.one === one || answer.isEqual === undefined)) return !!answer.isEqual
  const kind = kindOf(other)
  if (!kind || kind !== kindOf(one)) return false

  answer = { one }
  comparison.answers?.set(other, answer)
  answer.isEqual =
    kind === Object
      ? hasEqualFields(one as Fields, other as Fields, comparison)
      : hasEqualItems(itemsOf(one), itemsOf(other), comparison)
  return answer.isEqual
}

/** Whether an old value can stand for a new one. */
export type IsSame = (old: unknown, next: unknown) => boolean

/** `isEqual` for any values, with answers of its own. */
export function createIsEqual({ inOrder = false } = {}): IsSame {
  const comparison = { inOrder, answers: new Map() }
  return (one, other) => isEqual(one, other, comparison)
}

/** A text that is the same for equal values, and seldom for others. The limit on depth ends a circle. */
export function outlineOf(value: unknown, depth = 4): string {
  if (Object(value) !== value) return String(value)
  const kind = kindOf(value)
  if (!kind || !depth) return ''
  return Object.entries(kind === Object ? value! : itemsOf(value))
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => `${key}:${outlineOf(part, depth - 1)}`)
    .sort()
    .join()
}
