// pinia-plugin-persistedstate does not show its global options, such as `key` and `serializer`. So
// a follower learns what the plugin reads, and from where, by watching a dry run of `$hydrate`.
import { attempt } from '../attempt.js'
import { hasFields, type Fields } from '../typed/copy.js'
import type { CookieStorage } from './cookieStorage.js'
import { followingOf } from './following.js'

export interface PiniaStore {
  $id: string
  $state: Fields
  $patch: (fields: Fields) => void
  $subscribe(
    listener: (change: { type: string }) => unknown,
    options: { flush: 'sync'; detached: true },
  ): () => void
  $dispose(): void
  $hydrate?(options: { runHooks: false }): void
  $persist?(): void
}

interface Config {
  storage?: unknown
  pick?: string[]
  omit?: string[]
  serializer?: { deserialize(text: string): unknown }
}

/** How much of the state at a dotted path is persisted. */
export type Scope = (path: string) => 'all' | 'some' | 'none'

export interface PiniaCookie {
  name: string
  scope: Scope
  config: Config
}

/** The cookies that the plugin asks for, and each patch that it would make after asking for `name`. */
function dryRun(
  store: PiniaStore,
  storage: CookieStorage,
  name?: string,
  text: string | null = null,
): { names: string[]; patches: unknown[] } {
  const names: string[] = []
  const patches: unknown[] = []
  const { $patch } = store
  store.$patch = (fields) => void (names.includes(name!) && patches.push(fields))
  try {
    followingOf(storage).rehearse(
      () => store.$hydrate!({ runHooks: false }),
      (asked) => (names.push(asked), asked === name ? text : null),
    )
  } finally {
    store.$patch = $patch
  }
  return { names, patches }
}

/** What the plugin makes of a cookie's text, or `undefined` if it cannot read it. */
export function readWithPlugin(
  store: PiniaStore,
  storage: CookieStorage,
  { name, config }: PiniaCookie,
  text: string,
): unknown {
  const { patches } = dryRun(store, storage, name, text)
  // The store's other storages patch it in either run.
  if (patches.length === dryRun(store, storage, name).patches.length) return undefined
  if (Object.keys(Object(patches[0])).some((key) => isNaN(+key))) return patches[0]
  // `pick` and `omit` make an object of any value. It stands for deleted fields only if it was one.
  const whole = attempt(() => (config.serializer?.deserialize ?? JSON.parse)(text))
  return whole === undefined || hasFields(whole) ? patches[0] : undefined
}

const isWithin = (path: string, outer: string): boolean => `${path}.`.startsWith(`${outer}.`)

function scopeOf({ pick, omit = [] }: Config): Scope {
  return (path) => {
    if (omit.some((each) => isWithin(path, each))) return 'none'
    if (pick && !pick.some((each) => isWithin(path, each))) {
      return pick.some((each) => isWithin(each, path)) ? 'some' : 'none'
    }
    return omit.some((each) => isWithin(each, path)) ? 'some' : 'all'
  }
}

/** Each cookie that a store keeps in this storage, with the part of the state that it holds. */
export function cookiesOf(
  store: PiniaStore,
  storage: CookieStorage,
  persist: unknown,
): PiniaCookie[] {
  const { names } = dryRun(store, storage)
  const all = [persist].flat().map((config): Config => Object(config))
  // A config with no storage of its own uses the global one, which may or may not be this.
  const configs = [
    all,
    all.filter((config) => (config.storage ?? storage) === storage),
    all.filter((config) => config.storage === storage),
  ].find(({ length }) => length === names.length)
  return (
    configs?.map((config, index) => ({ name: names[index]!, scope: scopeOf(config), config })) ?? []
  )
}
