import { hasFields, type Fields } from '../typed/copy.js'
import type { PiniaStore, Scope } from './piniaConfigs.js'

export function isSame(one: unknown, other: unknown): boolean {
  const areAlike = Array.isArray(one) ? Array.isArray(other) : hasFields(one) && hasFields(other)
  if (!areAlike) return one === other
  const [left, right] = [one, other] as [Fields, Fields]
  return Object.keys({ ...left, ...right }).every((key) => isSame(left[key], right[key]))
}

function refill(held: unknown, value: unknown): void {
  if (Array.isArray(held)) {
    held.splice(0, held.length, ...(Array.isArray(value) ? value : []))
  } else if (held instanceof Set || held instanceof Map) {
    const entries = value instanceof Set || value instanceof Map ? [...value.entries()] : []
    held.clear()
    for (const [key, item] of entries) void ('add' in held ? held.add(key) : held.set(key, item))
  } else {
    setWithin(held as Fields, Object(value), () => 'all', '')
  }
}

type Assign = (key: string, value: unknown) => void

function setWithin(
  target: Fields,
  source: Fields,
  scope: Scope,
  prefix: string,
  assign: Assign = (key, value) =>
    value === undefined ? delete target[key] : (target[key] = value),
): void {
  for (const key of Object.keys({ ...target, ...source })) {
    const share = scope(prefix + key)
    const [was, value] = [target[key], Object.hasOwn(source, key) ? source[key] : undefined]
    if (share === 'none' || key === '__proto__' || typeof was === 'function') continue
    if (share === 'some' && hasFields(was) && value !== null) {
      setWithin(was, hasFields(value) ? value : {}, scope, `${prefix}${key}.`)
    } else if (!isSame(was, value)) {
      assign(key, value)
    }
  }
}

/** Makes the persisted fields of a plain state equal those of `source`, and leaves the others. */
export const setFields = (state: Fields, source: Fields, scope: Scope): void =>
  setWithin(state, source, scope, '')

/** `setFields` for a store, whose code holds each field's ref or `reactive()` object. Those must stay. */
export function setStoreFields(store: PiniaStore, source: Fields, scope: Scope): void {
  // Vue's `toRaw` and `isRef`, which the core cannot import.
  const raw = (store as PiniaStore & { __v_raw: Record<string, Fields | undefined> }).__v_raw
  setWithin(store.$state, source, scope, '', (key, value) => {
    const field = raw[key]
    if (field && typeof field === 'object' && !field.__v_isRef) refill(store.$state[key], value)
    else store.$state[key] = value
  })
}
