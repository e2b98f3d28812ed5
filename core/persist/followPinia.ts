import { attempt } from '../attempt.js'
import { hasFields, type Fields } from '../typed/copy.js'
import type { CookieStorage } from './cookieStorage.js'
import { followingOf } from './following.js'
import { assignFields, createReset, partOf, type Config, type StoreOptions } from './piniaReset.js'
import { spell } from './spell.js'

/** What Pinia gives a plugin. */
export interface PiniaContext {
  store: object
  options: object
  pinia?: object
}

interface Store extends Fields {
  $id: string
  $state: Fields
  $patch(change: () => void): void
  $reset(): void
  $subscribe(listener: (change: { type: string }) => unknown, options: object): () => void
  $hydrate?(): void
  $persist?(): void
}

/** The plugin swallows errors, and takes `7` for a state. So text must be of the kind that it writes. */
function looksReadable(text: string, ownText: string): boolean {
  const [value, own] = [text, ownText].map((each) => attempt((): unknown => JSON.parse(each)))
  return hasFields(value) || (!hasFields(own) && typeof value === typeof own)
}

/** A patch replaces a setup store's `reactive([])` in `$state` alone. This makes the two one again. */
function rejoinLists(store: Store): void {
  for (const [key, value] of Object.entries(store.$state)) {
    const list = store[key]
    if (!Array.isArray(list) || list === value) continue
    list.splice(0, list.length, ...(Array.isArray(value) ? value : []))
    store.$state[key] = list
  }
}

function followStore(context: PiniaContext, storage: CookieStorage): void {
  const [store, options] = [context.store as Store, context.options as StoreOptions]
  const { agree, asked, hold, listen } = followingOf(storage)
  const all = [options.persist].flat().map((config): Config => Object(config))
  const filledFrom = store.$hydrate ? [...asked].filter((name) => storage.getItem(name)) : []
  const reset = createReset(store, options, all, filledFrom)
  let names: string[] | undefined
  // Pinia tells no plugin of `$dispose`, but takes the store off its private list.
  const stores = (context.pinia as { _s?: Map<string, unknown> } | undefined)?._s
  const isDisposed = (): boolean => !!stores && stores.get(store.$id) !== store

  /** Each config's fields as the plugin last saw them. It looks once a tick, and at each patch. */
  let seen: unknown[] = []
  const spellPart = (config: Config): unknown => spell(partOf(store.$state, config))
  let looks = 0
  const look = (): void => void (looks++, (seen = all.map(spellPart)))
  const isUnsaved = (config: Config): boolean => spellPart(config) !== seen[all.indexOf(config)]

  /** Resets a config's fields and has the plugin hydrate. Returns whether a listener changed any in turn. */
  function hydrate(config: Config, name: string, isGone: boolean): boolean {
    const before = partOf(store.$state, config)
    let isAnswered = false
    let checks = looks
    // `look` runs ahead of the app's listeners, and this behind them. Two looks mean that one has patched.
    const check = (): void => void (isAnswered ||= looks > ++checks || all.some(isUnsaved))
    const stop = store.$subscribe(check, { detached: true })
    // Inside a patch, no listener hears of the reset.
    store.$patch(() => {
      reset(config, name, isGone)
      // The plugin saves after each text that it could read.
      const wasRead = hold(store.$hydrate!, names).size > 0
      if (!wasRead && !isGone) assignFields(store.$state, before, config)
      rejoinLists(store)
    })
    stop()
    return isAnswered
  }

  function follow(name: string): void {
    if (!store.$persist || !(names ? names.includes(name) : asked.has(name))) return
    // The other cookies' changes of this tick are saved first. The saves also name each config's
    // cookie, which the plugin's global `key` and `storage` keep from view.
    let saves = hold(store.$persist)
    names = [...saves.keys()]
    const configs = all.filter((each) =>
      each.storage
        ? each.storage === storage
        : names!.length > all.filter((one) => one.storage === storage).length,
    )
    const config = configs[names.indexOf(name)]
    if (!config) return
    for (const [index, other] of names.entries()) {
      if (other !== name && isUnsaved(configs[index]!)) storage.setItem(other, saves.get(other)!)
    }

    const text = storage.getItem(name)
    let isAnswered = false
    if (text === null || looksReadable(text, saves.get(name)!)) {
      saves = hold(() => (isAnswered = hydrate(config, name, text === null)), names)
    }
    if (!isAnswered) saves.forEach((saved, each) => agree(each, saved))
    // After a patch, the plugin misses whatever else changes in that tick.
    void Promise.resolve().then(() => {
      if (!isDisposed() && (isAnswered || all.some(isUnsaved))) store.$persist!()
      look()
    })
  }

  look()
  const stops = [
    store.$subscribe(look, { detached: true }),
    listen((name) => (isDisposed() ? stop() : follow(name))),
  ]
  const stop = (): void => stops.forEach((each) => each())
  // The persistence plugin may come after this one. By then it has shown whether it takes this store.
  void Promise.resolve().then(() => store.$persist || stop())
}

/**
 * A Pinia plugin that keeps each store of pinia-plugin-persistedstate in step with its cookies. After a
 * change from elsewhere it holds what a reload would give it, and its unpersisted state. It writes nothing.
 *
 * @example
 * createPinia().use(followPinia(storage)).use(createPersistedState({ storage }))
 */
export function followPinia(storage: CookieStorage): (context: PiniaContext) => void {
  const { isOnServer } = followingOf(storage)
  return (context) => {
    if (!isOnServer) return followStore(context, storage)
    // During a server render, Vue runs only synchronous watchers, and the plugin's is not one.
    // It does hear of a `$patch`, which is also how it fills the store, one cookie at a time.
    const store = context.store as Store
    const stop = store.$subscribe(
      ({ type }) => (!store.$persist ? stop() : type === 'direct' && store.$persist()),
      { flush: 'sync', detached: true },
    )
  }
}
