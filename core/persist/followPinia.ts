import { hasFields, type Fields } from '../typed/copy.js'
import { warnOnce } from '../warn.js'
import type { CookieStorage } from './cookieStorage.js'
import { followingOf } from './following.js'
import {
  cookiesOf,
  readWithPlugin,
  type PiniaCookie,
  type PiniaStore,
  type Scope,
} from './piniaConfigs.js'
import { differences, setStoreFields, snapshot } from './piniaState.js'

/** What Pinia gives a plugin. */
export interface PiniaContext {
  store: object
  options: object
}

interface StoreOptions {
  persist?: unknown
  state?(): Fields
  actions?: { $reset?: unknown }
}

/** What a setup store held before its cookie was read is lost by now. This stands in for it. */
function emptied(state: Fields, stored: unknown): Fields {
  const emptyLike = (value: unknown): unknown =>
    Array.isArray(value) ? [] : typeof value === 'string' ? '' : undefined
  const fields = Object.entries(Object(stored)).map(([key, value]) => [key, emptyLike(value)])
  return { ...snapshot(state), ...Object.fromEntries(fields) }
}

function followStore(
  store: PiniaStore,
  options: StoreOptions,
  storage: CookieStorage,
  pristine: Fields | undefined,
): (() => void)[] {
  const following = followingOf(storage)
  const cookies = cookiesOf(store, storage, options.persist)
  if (!cookies.length) return []
  const atStart = snapshot(store.$state)
  /** The cookies that neither the browser nor this store has had anything in. */
  const unused = cookies.filter(({ name }) => storage.getItem(name) === null)

  function reset(cookie: PiniaCookie, textAtStart: string | null): void {
    const { name, scope } = cookie
    if (options.state) return setStoreFields(store, snapshot(options.state()), scope)
    if (options.actions?.$reset) {
      const before = snapshot(store.$state)
      ;(store as PiniaStore & { $reset(): void }).$reset()
      const inverse = { all: 'none', some: 'some', none: 'all' } as const
      return setStoreFields(store, before, (path) => inverse[scope(path)])
    }
    if (pristine || !textAtStart) return setStoreFields(store, snapshot(pristine ?? atStart), scope)
    try {
      if (process.env.NODE_ENV !== 'production') {
        warnOnce(
          `Cookie "${name}" was removed, and its setup store's first values are not known, so its fields were emptied. Add followPinia before the persistence plugin, or give the store a $reset.`,
        )
      }
    } catch {}
    const stored = readWithPlugin(store, storage, cookie, textAtStart)
    setStoreFields(store, emptied(atStart, stored), scope)
  }

  const isUntouched = (scope: Scope): boolean => !differences(store.$state, atStart, scope).length

  return cookies.map((cookie) => {
    const { name, scope } = cookie
    const textAtStart = storage.getItem(name)
    return following.follow(name, (text) => {
      const stored = text === null ? undefined : readWithPlugin(store, storage, cookie, text)
      // The plugin saves all of a store's cookies at each change, and would create these.
      const idle = unused.filter(
        (other) => storage.getItem(other.name) === null && isUntouched(other.scope),
      )
      const texts = following.rehearse(() => {
        // Not `$patch`, which hides from the plugin whatever else changes in this tick.
        if (text === null) reset(cookie, textAtStart)
        else if (hasFields(stored)) setStoreFields(store, stored, scope)
        store.$persist!()
      })
      for (const each of [cookie, ...idle]) following.agree(each.name, texts.get(each.name))
    })
  })
}

/**
 * A Pinia plugin that keeps each store of pinia-plugin-persistedstate in step with its cookies. A
 * change from elsewhere sets the persisted fields, and a removal resets them. It writes nothing.
 *
 * @example
 * createPinia().use(followPinia(storage)).use(createPersistedState({ storage }))
 */
export function followPinia(storage: CookieStorage): (context: PiniaContext) => void {
  const { isOnServer } = followingOf(storage)
  return (context) => {
    const [store, options] = [context.store as PiniaStore, context.options as StoreOptions]
    if (isOnServer) {
      // During a server render, Vue runs only synchronous watchers, and the plugin's is not one.
      // It does hear of a `$patch`, which is also how it fills the store, one cookie at a time.
      const stop = store.$subscribe(
        ({ type }) => (!store.$persist ? stop() : type === 'direct' && store.$persist()),
        { flush: 'sync', detached: true },
      )
      return
    }
    const needsSnapshot = options.persist && !options.state && !store.$hydrate
    const pristine = needsSnapshot ? snapshot(store.$state) : undefined
    let stops: (() => void)[] | undefined
    function start(): void {
      if (store.$hydrate) stops ??= followStore(store, options, storage, pristine)
    }
    // The persistence plugin may come before this one or after it.
    if (store.$hydrate) start()
    else Promise.resolve().then(start)

    const { $dispose } = store
    store.$dispose = () => {
      for (const stop of stops ?? []) stop()
      stops = []
      $dispose()
    }
  }
}
