import { attempt } from '../attempt.js'
import { copy, hasFields, type Fields } from '../typed/copy.js'
import type { PiniaStore, Scope } from './piniaConfigs.js'

export const snapshot = (state: Fields): Fields => copy({ ...state }) as Fields

function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true
  const areAlike = Array.isArray(one) ? Array.isArray(other) : hasFields(one) && hasFields(other)
  if (!areAlike) return false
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
    setFields(held as Fields, Object(value), () => 'all')
  }
}

type Difference = [owner: Fields, key: string, value: unknown]

/** Each persisted field in which `state` differs from `source`, with the value that `source` has. */
export function differences(
  state: Fields,
  source: Fields,
  scope: Scope,
  prefix = '',
): Difference[] {
  return Object.keys({ ...state, ...source }).flatMap((key): Difference[] => {
    const share = scope(prefix + key)
    const [was, value] = [state[key], Object.hasOwn(source, key) ? source[key] : undefined]
    if (share === 'none' || key === '__proto__' || typeof was === 'function') return []
    if (share === 'some' && hasFields(was) && value !== null) {
      return differences(was, hasFields(value) ? value : {}, scope, `${prefix}${key}.`)
    }
    return attempt(() => isSame(was, value)) ? [] : [[state, key, value]]
  })
}

function assign([owner, key, value]: Difference): void {
  if (value === undefined) delete owner[key]
  else owner[key] = value
}

function setFields(state: Fields, source: Fields, scope: Scope): void {
  differences(state, source, scope).forEach(assign)
}

/** Makes a store's persisted fields equal those of `source`, and leaves the others. */
export function setStoreFields(store: PiniaStore, source: Fields, scope: Scope): void {
  // Vue's `toRaw` and `isRef`, which the core cannot import.
  const raw = (store as PiniaStore & { __v_raw: Record<string, Fields | undefined> }).__v_raw
  for (const difference of differences(store.$state, source, scope)) {
    const [owner, key, value] = difference
    const field = raw[key]
    // The store's code holds each top-level field's ref or `reactive()` object, so those must stay.
    if (owner !== store.$state) assign(difference)
    else if (field && typeof field === 'object' && !field.__v_isRef) refill(owner[key], value)
    else owner[key] = value
  }
}
