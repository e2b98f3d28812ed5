// A change from elsewhere goes from `followChange` to `patchStore`, and on to ./applyFields.ts.
// Relies on private details of Pinia: `pinia._s` tells of `$dispose`.
import type { Fields } from '../../typed/copy.js'
import type { CookieStorage } from '../cookieStorage.js'
import { createHydrationHookLimit, type HydrationHookLimit } from '../hydrationHookLimit.js'
import { stateKey } from '../stateKey.js'
import { internalsOf, type SyncedTexts } from '../storageInternals.js'
import { createApplyFields } from './applyFields.js'
import { createGetInitial, type StoreOptions } from './initialState.js'
import { looksReadable, persistPluginOf, type Store } from './persistPlugin.js'

/** What Pinia gives a plugin. Not an interface, which an app's declarations would have to import. */
type PiniaContext = {
  store: object
  options: object
  pinia?: object
}

/** Returns a function that tells whether the store has changed since the plugin last saved it. */
function watchUnsaved(store: Store): () => boolean {
  let lastSavedKey = stateKey(store.$state)
  store.$subscribe(() => (lastSavedKey = stateKey(store.$state)), { detached: true })
  return () => lastSavedKey === undefined || lastSavedKey !== stateKey(store.$state)
}

const hasHydrationHooks = ({ persist }: StoreOptions): boolean =>
  [persist].flat().some((each) => Object(each).beforeHydrate ?? Object(each).afterHydrate)

function followStore(context: PiniaContext, storage: CookieStorage): void {
  const store = context.store as Store
  const options = context.options as StoreOptions
  const internals = internalsOf(storage)
  const plugin = persistPluginOf(store, internals)
  const getInitial = createGetInitial(store, options)
  const applyFields = createApplyFields(store)
  const hasUnsavedChanges = [options.persist].flat().length > 1 ? watchUnsaved(store) : undefined
  // Pinia tells no plugin of `$dispose`, but takes the store off its private list.
  const stores = (context.pinia as { _s?: Map<string, unknown> } | undefined)?._s
  const isDisposed = (): boolean => !!stores && stores.get(store.$id) !== store

  const syncedTexts: SyncedTexts = new Map()
  /** The store's cookies, each with what it held when the store was made. Only a setup store needs that. */
  const fieldsAtStart = new Map<string, Fields | undefined>()
  let hookLimit: HydrationHookLimit | undefined

  /** Does nothing once it has found any. */
  function findCookies(): void {
    if (hookLimit) return
    for (const name of store.$hydrate ? plugin.cookieNames() : []) {
      const text = storage.getItem(name)
      syncedTexts.set(name, text)
      fieldsAtStart.set(name, options.state ? undefined : plugin.patchFor(name, text))
    }
    if (!fieldsAtStart.size) return
    hookLimit = createHydrationHookLimit(
      (name) => (isDisposed() ? stop() : followChange(name)),
      () => hasHydrationHooks(options),
    )
  }

  /** Gives the store the cookie's fields in one patch, and returns what it would then save. */
  function patchStore(name: string, incoming: Fields | undefined): Map<string, string> {
    function applyCookie(): void {
      const saved = plugin.patchFor(name, plugin.textsToSave().get(name)) ?? {}
      applyFields({
        saved,
        incoming: incoming ?? {},
        initial: getInitial(name, !incoming, fieldsAtStart.get(name)),
      })
    }
    const cookieTexts = new Map(
      [...fieldsAtStart.keys()].map((each) => [each, storage.getItem(each)]),
    )
    let texts = new Map<string, string>()
    // The plugin saves at each patch, and the change must not be written back.
    const skipOwnCookies = (each: string): true | undefined => fieldsAtStart.has(each) || undefined
    internals.standIn({ setItem: skipOwnCookies }, () =>
      store.$patch(() => {
        if (hookLimit!.allowsHooks(name)) plugin.runHooks(name, cookieTexts, applyCookie)
        else applyCookie()
        texts = plugin.textsToSave()
      }),
    )
    return texts
  }

  function followChange(name: string): void {
    let texts = plugin.textsToSave()
    // The other cookies' changes of this tick are saved first.
    if (hasUnsavedChanges?.()) {
      for (const [other, text] of texts) if (other !== name) storage.setItem(other, text)
    }

    const text = storage.getItem(name)
    const incoming =
      text && looksReadable(text, texts.get(name)) ? plugin.patchFor(name, text) : undefined
    if (incoming || text === null) texts = patchStore(name, incoming)
    texts.forEach((saved, each) => syncedTexts.set(each, saved))
    // After a patch, the plugin misses whatever else changes in that tick, such as a watcher's answer.
    void Promise.resolve().then(() => {
      if (!isDisposed()) store.$persist!()
    })
  }

  const stopListening = internals.listen((name, isOwnWrite) => {
    if (isDisposed()) return stop()
    findCookies()
    if (!fieldsAtStart.has(name)) return
    if (isOwnWrite && storage.getItem(name) !== null) hookLimit!.noteWrite()
    else followChange(name)
  }, syncedTexts)

  function stop(): void {
    stopListening()
    hookLimit?.stop()
  }

  findCookies()
  // The persistence plugin may come after this one. By then it has shown whether it takes this store.
  void Promise.resolve().then(() => {
    findCookies()
    if (!fieldsAtStart.size) stop()
  })
}

/**
 * A Pinia plugin that keeps each store of pinia-plugin-persistedstate in step with its cookies. A change
 * from elsewhere sets the fields whose saved value has changed, and no others. It is not written back.
 *
 * @example
 * createPinia().use(followPinia(storage)).use(createPersistedState({ storage }))
 */
export function followPinia(storage: CookieStorage): (context: PiniaContext) => void {
  const { isOnServer } = internalsOf(storage)
  return (context) => {
    if (!isOnServer) return followStore(context, storage)
    // During a server render, Vue runs only synchronous watchers, and the plugin's is not one.
    // It does hear of a `$patch`, which is also how it fills the store, one cookie at a time.
    const store = context.store as Store
    const stop = store.$subscribe(
      ({ type }) => {
        if (!store.$persist) stop()
        else if (type === 'direct') store.$persist()
      },
      { flush: 'sync', detached: true },
    )
  }
}
