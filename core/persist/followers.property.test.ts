// A store that has followed a change must hold what a fresh store, with no follower, reads from that
// cookie. Its unpersisted fields stay, and what has not changed is not touched. The options are those of the two libraries' manuals.
import fc from 'fast-check'
import { cookieStorage, createMemoryJar, followPinia, followZustand } from 'livejar'
import { createPinia, defineStore } from 'pinia'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { expect, test, vi } from 'vitest'
import { createApp, reactive, ref, watch } from 'vue'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'

class Basket {
  count = 0
  double() {
    return this.count * 2
  }
}

const initial = () => ({
  token: 'guest',
  items: ['book'],
  seen: new Date(0),
  prefs: { size: 1, open: 0 },
  draft: 0,
  lang: { code: 'en' },
})
// With `partial`, `draft` and `prefs.open` are not persisted.
const persistedOf = ({ token, items, seen, prefs, lang, basket }) => ({
  token,
  items: [...items],
  // A `Date` that no change has touched stays one, where a reload gives text.
  seen: JSON.stringify(seen),
  code: lang.code,
  size: prefs.size,
  twice: basket?.double?.(),
})
const othersOf = ({ draft, prefs }) => ({ draft, open: prefs.open })

const WATCHED = ['token', 'items', 'prefs', 'lang', 'draft']

const partial = ({ token, items, seen, prefs, lang }) => ({
  token,
  items,
  seen,
  lang,
  prefs: { size: prefs.size },
})
const later =
  (action) =>
  async (...args) => (await null, action(...args))

function deepMerge(stored, current) {
  if (Array.isArray(stored) && Array.isArray(current)) return [...current, ...stored]
  if (stored?.constructor !== Object || current?.constructor !== Object) return stored ?? current
  const keys = Object.keys({ ...current, ...stored })
  return Object.fromEntries(keys.map((key) => [key, deepMerge(stored[key], current[key])]))
}

const zustand = ({ wrap = (storage) => storage, json, ...options }) => ({
  isPartial: !!options.partialize,
  texts: (state) => ({ app: JSON.stringify({ state, version: 0 }) }),
  create(jar, follows) {
    const storage = cookieStorage({ jar })
    const store = createStore(
      persist((set) => ({ ...initial(), markReady: () => set({ isReady: true }) }), {
        name: 'app',
        storage: createJSONStorage(() => wrap(storage, jar), json),
        ...options,
      }),
    )
    const stop = follows && followZustand(store, storage)
    if (options.skipHydration) store.persist.rehydrate()
    const edit = (change) =>
      store.setState(({ prefs, items }) => {
        const part = { ...store.getState(), prefs: { ...prefs }, items: [...items] }
        return (change(part), part)
      })
    const woken = []
    store.subscribe((now, was) => woken.push(...WATCHED.filter((key) => now[key] !== was[key])))
    return { read: store.getState, edit, woken, stop }
  },
})

const pick = ['token', 'items', 'seen', 'prefs.size', 'lang']
const base64 = {
  serialize: (state) => btoa(JSON.stringify(state)),
  deserialize: (text) => JSON.parse(atob(text)),
}
const inApp = (state) => ({ app: JSON.stringify(state) })

const pinia = (persist, { texts = inApp, isSetup, isLast, state = initial, ...global } = {}) => ({
  isPartial: !!persist && persist !== true,
  texts,
  create(jar, follows) {
    const storage = cookieStorage({ jar })
    const plugins = [follows && followPinia(storage), createPersistedState({ storage, ...global })]
    const instance = createPinia()
    createApp({}).use(instance)
    for (const plugin of isLast ? plugins.reverse() : plugins) if (plugin) instance.use(plugin)
    function setup() {
      const { prefs, ...others } = state()
      const refs = Object.entries(others).map(([key, value]) => [key, ref(value)])
      return { ...Object.fromEntries(refs), prefs: reactive(prefs) }
    }
    const useStore = isSetup
      ? defineStore('app', setup, { persist })
      : defineStore('app', { state, persist })
    const store = useStore(instance)
    const { prefs } = store
    const woken = []
    for (const key of WATCHED) {
      watch(
        () => store[key],
        () => woken.push(key),
        { deep: true, flush: 'sync' },
      )
    }
    const inOther = { getItem: () => null, setItem: vi.fn() }
    defineStore('other', { state, persist: { storage: inOther } })(instance)
    // A disposed store stops listening at the next change.
    const stop = () => (store.$dispose(), jar.set('end', '1'))
    // Edits go through an object that was held from the start.
    return { read: () => store, edit: (change) => change(store, prefs), woken, inOther, stop }
  },
})

const setUps = {
  'Zustand with no options': zustand({}),
  'Zustand with partialize': zustand({ partialize: partial }),
  'Zustand with a deep merge': zustand({ partialize: partial, merge: deepMerge }),
  'Zustand with migrate': zustand({
    partialize: partial,
    version: 1,
    migrate: (state) => ({ ...state, token: `was ${state.token}` }),
  }),
  'Zustand with a reviver': zustand({
    json: { reviver: (key, value) => (key === 'seen' ? new Date(value) : value) },
  }),
  'Zustand with a flag that its hook sets': zustand({
    onRehydrateStorage: (state) => () => state.markReady(),
  }),
  'Zustand with skipHydration': zustand({ partialize: partial, skipHydration: true }),
  'Zustand over an async storage': zustand({
    partialize: partial,
    wrap: ({ getItem, setItem }) => ({ getItem: later(getItem), setItem: later(setItem) }),
  }),
  'Zustand over a second storage': zustand({
    partialize: partial,
    wrap: (_, jar) => cookieStorage({ jar }),
  }),
  'Pinia with no options': pinia(true),
  'Pinia with pick and key': pinia(
    { pick, key: 'cart' },
    { texts: (state) => ({ cart: JSON.stringify(state) }) },
  ),
  'Pinia with omit and a serializer': pinia(
    { omit: ['draft', 'prefs.open'], serializer: base64 },
    { texts: (state) => ({ app: base64.serialize(state) }) },
  ),
  'Pinia with a global key and serializer, and the follower last': pinia(
    { pick },
    {
      key: (id) => `my-${id}`,
      serializer: base64,
      isLast: true,
      texts: (state) => ({ 'my-app': base64.serialize(state) }),
    },
  ),
  'Pinia with a revived Date and an instance': pinia(
    { pick: [...pick, 'basket'], afterHydrate: ({ store }) => (store.seen = new Date(store.seen)) },
    { state: () => ({ ...initial(), basket: new Basket() }) },
  ),
  'a Pinia setup store': pinia({ pick }, { isSetup: true }),
  'a Pinia setup store with auto and an instance': pinia(undefined, {
    isSetup: true,
    auto: true,
    state: () => ({ ...initial(), basket: new Basket() }),
  }),
  'Pinia with a list, and the follower last': pinia(
    [
      { key: 'auth', pick: ['token'] },
      { key: 'rest', pick: pick.slice(1) },
    ],
    {
      isLast: true,
      texts: ({ token, ...rest }) => ({
        auth: JSON.stringify({ token }),
        rest: JSON.stringify(rest),
      }),
    },
  ),
}

/** What another tab, perhaps of another release, has saved. Any field may be missing. */
const saved = fc.record(
  {
    token: fc.constantFrom('ada', 'bob'),
    items: fc.subarray(['pen', 'ink']),
    seen: fc.constantFrom(new Date(1000), new Date(2000)),
    prefs: fc.record({ size: fc.nat(3) }, { requiredKeys: [], noNullPrototype: true }),
    lang: fc.constantFrom({ code: 'en' }, { code: 'fr' }),
    basket: fc.record({ count: fc.nat(3) }),
  },
  { requiredKeys: [] },
)
/** The app's own objects, which an edit assigns to the store. */
const langs = [{ code: 'de' }, { code: 'it' }]
const EDITS = {
  lang: (state) => (state.lang = langs[+(state.lang.code === 'de')]),
  token: (state) => (state.token += '!'),
  size: (state, prefs = state.prefs) => (prefs.size = (prefs.size ?? 0) + 10),
  draft: (state) => state.draft++,
  open: (state, prefs = state.prefs) => (prefs.open = (prefs.open ?? 0) + 1),
}
const turn = fc.record({
  kind: fc.constantFrom('change', 'change', 'remove', 'junk', ...Object.keys(EDITS)),
  saved,
  junk: fc.constantFrom('', '{', 'null', '7', '"text"', '[1]', '%', 'true'),
  isFirstCookieOnly: fc.boolean(),
})
// Writing the same text again moves a cookie to the end, and is no change.
const contentOf = (jar) => JSON.stringify(Object.entries(jar.getAll()).sort())
const settle = () => new Promise(setImmediate)

test.each(Object.entries(setUps))('%s', async (_, { create, texts, isPartial }) => {
  async function reload(jar) {
    const fresh = create(createMemoryJar({ ...jar.getAll() }))
    await settle()
    return persistedOf(fresh.read())
  }
  let followed = 0
  await fc.assert(
    fc.asyncProperty(fc.array(turn, { maxLength: 10, size: 'max' }), async (turns) => {
      const jar = createMemoryJar()
      let writes = 0
      const { read, edit, woken, inOther, stop } = create(
        { ...jar, set: (...args) => (writes++, jar.set(...args)) },
        true,
      )
      await settle()
      const junked = new Set()

      for (const { kind, saved, junk, isFirstCookieOnly } of turns) {
        const [before, others, stored] = [persistedOf(read()), othersOf(read()), contentOf(jar)]
        const spell = (key) => JSON.stringify(read()[key])
        const spelled = WATCHED.map(spell)
        writes = woken.length = 0
        if (kind in EDITS) edit(EDITS[kind])
        const edited = persistedOf(read())
        for (const [name, text] of Object.entries(texts(saved)).slice(
          0,
          isFirstCookieOnly ? 1 : 2,
        )) {
          if (kind === 'change') jar.set(name, text)
          if (kind === 'remove') jar.remove(name)
          if (kind === 'junk') jar.set(name, junk)
          if (kind === 'junk') junked.add(name)
          if (kind === 'change' || kind === 'remove') junked.delete(name)
        }
        await settle()
        const now = persistedOf(read())
        const hasChanged = contentOf(jar) !== stored

        expect(langs).toEqual([{ code: 'de' }, { code: 'it' }])
        if (inOther) expect(inOther.setItem).not.toHaveBeenCalled()

        if (kind in EDITS) {
          expect(now).toEqual(edited)
          if (['token', 'size', 'lang'].includes(kind)) expect(writes).toBeGreaterThan(0)
          // Once a cookie is there, or has been removed, a field that it does not hold never writes it.
          else if (isPartial && stored !== '[]' && !texts(saved).auth) expect(writes).toBe(0)
          continue
        }
        expect(writes).toBe(0)
        expect(woken.filter((key) => spell(key) === spelled[WATCHED.indexOf(key)])).toEqual([])
        if (isPartial) expect(othersOf(read())).toEqual(others)
        if (kind === 'junk' || !hasChanged) expect(now).toEqual(before)
        else if (!junked.size && ++followed) expect(now).toEqual(await reload(jar))
      }
      stop()
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  )
  expect(followed).toBeGreaterThan(50)
})
