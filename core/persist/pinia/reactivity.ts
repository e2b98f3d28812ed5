// What the Pinia follower needs of Vue's reactivity. The core cannot import Vue, so it reads Vue's flags.
// Relies on private details of Vue: the flags `__v_isRef`, `__v_isReactive`, `__v_isShallow` and `__v_skip`.
import { copy, type Fields } from '../../typed/copy.js'
import { toRaw } from '../../objects/refill.js'

interface Flags {
  __v_isRef?: boolean
  __v_isReactive?: boolean
  __v_isShallow?: boolean
  __v_skip?: boolean
  value?: unknown
}

const flagsOf = (value: unknown): Flags => Object(value)

export const unref = (value: unknown): unknown =>
  flagsOf(value).__v_isRef ? flagsOf(value).value : value
export const isReactive = (value: unknown): value is object => !!flagsOf(value).__v_isReactive
export const isDeeplyReactive = (value: unknown): boolean =>
  isReactive(value) && !flagsOf(value).__v_isShallow

/** Whether `$patch` looks into such an object. That includes an instance of a class. */
export const isRecord = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === '[object Object]' && !(value as Fields).toJSON

/** `copy`, but of instances too, as the follower may fill those in place. */
export function snapshot(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (flagsOf(value).__v_skip) return value
  if (!isRecord(value) || copies.has(value)) return copies.get(value) ?? copy(toRaw(value))
  const result = Object.create(Object.getPrototypeOf(value))
  copies.set(value, result)
  for (const [key, field] of Object.entries(value)) result[key] = snapshot(field, copies)
  return result
}

/** Each reactive object of a state, with its path. One that is in two places has none. */
export function pathsOfObjects(state: object): Map<object, string | undefined> {
  const paths = new Map<object, string | undefined>([[state, '']])
  for (const [parent, path] of paths) {
    for (const [key, part] of Object.entries(parent)) {
      if (isReactive(part)) paths.set(part, paths.has(part) ? undefined : `${path}.${key}`)
    }
  }
  return paths
}
