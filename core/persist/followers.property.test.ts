// Two stores of each real library over one jar, against a plain model of the persisted fields.
import fc from 'fast-check'
import { cookieStorage, createMemoryJar, followPinia, followZustand } from 'livejar'
import { createPinia, defineStore } from 'pinia'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { expect, test } from 'vitest'
import { createApp, nextTick, reactive, ref } from 'vue'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'

// `token`, `items` and `prefs.size` are persisted. `draft` and `prefs.open` are not.
const initial = () => ({ token: 'guest', items: [], prefs: { size: 1, open: 0 }, draft: 0 })
const persistedOf = ({ token, items, prefs }) => ({ token, items, size: prefs.size })
const othersOf = ({ draft, prefs }) => ({ draft, open: prefs.open })

function zustand(storage) {
  const store = createStore(
    persist(initial, {
      name: 'app',
      version: 2,
      storage: createJSONStorage(() => storage),
      partialize: ({ token, items, prefs }) => ({ token, items, prefs: { size: prefs.size } }),
    }),
  )
  followZustand(store, storage)
  return {
    read: store.getState,
    edit(change) {
      const state = structuredClone(store.getState())
      change(state)
      store.setState(state, true)
    },
  }
}

const pinia =
  (persist, { setup, ...globalOptions } = {}) =>
  (storage) => {
    const plugins = [createPersistedState({ storage, ...globalOptions }), followPinia(storage)]
    const instance = (setup ? plugins.reverse() : plugins).reduce(
      (all, each) => all.use(each),
      createPinia(),
    )
    createApp({}).use(instance)
    const { token, items, prefs, draft } = initial()
    const own = {
      token: ref(token),
      items: reactive(items),
      prefs: reactive(prefs),
      draft: ref(draft),
    }
    const store = (
      setup
        ? defineStore('app', () => own, { persist })
        : defineStore('app', { state: initial, persist })
    )(instance)
    return { read: () => store, edit: (change) => change(store) }
  }

const pick = ['token', 'items', 'prefs.size']
const serializer = {
  serialize: (state) => btoa(JSON.stringify(state)),
  deserialize: (text) => JSON.parse(atob(text)),
}
const ALL = ['token', 'items', 'size']

// Each has the persisted fields of its cookies, by name.
const setUps = [
  ['Zustand', zustand, { app: ALL }],
  ['Pinia with pick and key', pinia({ pick, key: 'cart' }), { cart: ALL }],
  [
    'Pinia with omit and a serializer',
    pinia({ omit: ['draft', 'prefs.open'], serializer }),
    { app: ALL },
  ],
  [
    'Pinia with global options',
    pinia({ pick }, { key: (id) => `my-${id}`, serializer }),
    { 'my-app': ALL },
  ],
  ['a Pinia setup store', pinia({ pick }, { setup: true }), { app: ALL }],
  [
    'Pinia with a list',
    pinia([
      { key: 'auth', pick: ['token'] },
      { key: 'rest', pick: ['items', 'prefs.size'] },
    ]),
    { auth: ['token'], rest: ['items', 'size'] },
  ],
]

const EDITS = {
  set: (state, n) => (state.token = `t${n}`),
  push: (state, n) => state.items.push(n),
  empty: (state) => state.items.splice(0),
  nest: (state, n) => (state.prefs.size = n),
  delete: (state) => (state.token = undefined),
  deleteNested: (state) => delete state.prefs.size,
  reset: (state) => ((state.token = 'guest'), state.items.splice(0), (state.prefs.size = 1)),
  draft: (state) => state.draft++,
  open: (state) => state.prefs.open++,
}
const JUNK = ['', '{', 'null', '7', '"text"', '[1]', '%', 'true']

const turn = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS), 'remove', 'junk'),
  by: fc.nat(1),
  n: fc.nat(JUNK.length - 1),
})

test.each(setUps)(
  '%s: the persisted fields agree, and a follower writes nothing',
  async (_, create, cookies) => {
    const names = Object.keys(cookies)
    await fc.assert(
      fc.asyncProperty(fc.array(turn, { maxLength: 12, size: 'max' }), async (turns) => {
        const jar = createMemoryJar()
        const writes = [0, 0]
        const stores = writes.map((_, index) => {
          const set = (...args) => (writes[index]++, jar.set(...args))
          return create(cookieStorage({ jar: { ...jar, set } }))
        })
        await nextTick()
        const models = [initial(), initial()]
        const share = (fields) => {
          for (const model of models) {
            const { token, items, size } = { ...persistedOf(model), ...structuredClone(fields) }
            Object.assign(model, { token, items, prefs: { ...model.prefs, size } })
          }
        }

        for (const { kind, by, n } of turns) {
          const name = names[n % names.length]
          const wasThere = jar.get(name) !== undefined
          writes.fill(0)
          if (kind === 'junk') jar.set(name, JUNK[n])
          else if (kind === 'remove') jar.remove(name)
          else stores[by].edit((state) => EDITS[kind](state, n))
          for (let ticks = 0; ticks < 3; ticks++) await nextTick()

          if (kind in EDITS) {
            EDITS[kind](models[by], n)
            share(persistedOf(models[by]))
          } else if (kind === 'remove' && wasThere) {
            const first = persistedOf(initial())
            share(Object.fromEntries(cookies[name].map((field) => [field, first[field]])))
          }
          for (const [index, { read }] of stores.entries()) {
            expect(persistedOf(read())).toEqual(persistedOf(models[index]))
            expect(othersOf(read())).toEqual(othersOf(models[index]))
            if (index !== by || !(kind in EDITS)) expect(writes[index]).toBe(0)
          }
          if (kind === 'remove') expect(jar.get(name)).toBeUndefined()
        }
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 2 },
    )
  },
  600_000,
)
