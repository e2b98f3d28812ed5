import { attempt } from '../attempt.js'
import { copy, type Fields } from '../typed/copy.js'
import { warnOnce } from '../warn.js'

/** One of a store's `persist` configs. */
export interface Config {
  storage?: unknown
  pick?: string[]
  omit?: string[]
}

export interface StoreOptions {
  persist?: unknown
  state?(): Fields
  actions?: { $reset?: unknown }
}

const isWithin = (path: string, outer: string): boolean => `${path}.`.startsWith(`${outer}.`)

/** Whether `$patch` fills such an object in place. That includes an instance of a class. */
const isRecord = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === '[object Object]' && !(value as Fields).toJSON

/** Copies a config's fields from `source` to `target`. Objects stay, for code that holds one. */
export function assignFields(target: Fields, source: Fields, config: Config, prefix = ''): Fields {
  const { pick, omit } = config
  for (const key of Object.keys({ ...target, ...source })) {
    const [path, was, value] = [prefix + key, target[key], source[key]]
    const isPicked = pick?.some((each) => isWithin(path, each)) ?? true
    const leadsToPick = pick?.some((each) => isWithin(each, path))
    if (omit?.includes(path) || !(isPicked || leadsToPick) || typeof was === 'function') continue
    if (isRecord(value)) {
      const kind = Object.getPrototypeOf(value)
      if (!isRecord(was) || Object.getPrototypeOf(was) !== kind) target[key] = Object.create(kind)
      assignFields(target[key] as Fields, value, config, `${path}.`)
    } else if (key in source || !prefix) {
      target[key] = copy(value)
    } else {
      delete target[key]
    }
  }
  return target
}

/** A copy of a config's fields. A store that is not persisted may hold a circle, and gets none. */
export const partOf = (state: Fields, config: Config): Fields =>
  attempt(() => assignFields({}, state, config)) ?? {}

function emptied(value: unknown): unknown {
  if (!isRecord(value))
    return Array.isArray(value) ? [] : typeof value === 'string' ? '' : undefined
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, emptied(field)]))
}

/**
 * Returns a function that gives a config's fields their initial values. Pinia keeps none for a setup
 * store, so they are noted now. Those of the cookies in `filledFrom` have been replaced already.
 */
export function createReset(
  store: { $state: Fields; $reset(): void },
  options: StoreOptions,
  configs: Config[],
  filledFrom: string[],
): (config: Config, name: string, isGone: boolean) => void {
  if (options.state) return (config) => void assignFields(store.$state, options.state!(), config)
  const atStart = new Map(configs.map((config) => [config, partOf(store.$state, config)]))

  return (config, name, isGone) => {
    let initial = atStart.get(config)!
    if (isGone && options.actions?.$reset) {
      // That resets every field, so the others are put back.
      const before = partOf(store.$state, {})
      store.$reset()
      initial = partOf(store.$state, config)
      if (Object.keys(before).length) assignFields(store.$state, before, {})
    } else if (filledFrom.includes(name)) {
      initial = emptied(initial) as Fields
      try {
        if (process.env.NODE_ENV !== 'production' && isGone) {
          warnOnce(
            `Cookie "${name}" was removed, and its setup store's first values are not known, so its fields were emptied. Add followPinia before the persistence plugin, or give the store a $reset.`,
          )
        }
      } catch {}
    }
    assignFields(store.$state, initial, config)
  }
}
