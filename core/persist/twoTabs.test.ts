// Two stores over one jar, each with a storage of its own, are two tabs: A and B.
import { cookieStorage, createMemoryJar, followPinia, followZustand } from 'livejar'
import { createPinia, defineStore } from 'pinia'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, markRaw, reactive, ref, shallowRef, watch, watchEffect } from 'vue'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { collectWarnings } from '../../test/helpers/page.ts'
import { rowOf, threeRows } from '../../test/helpers/rows.ts'

const warnings = collectWarnings()
const settle = () => new Promise(setImmediate)
let jar
beforeEach(() => void (jar = createMemoryJar()))
const stored = () => JSON.parse(jar.get('app'))

function piniaTab({ isLast, fromServer, ...global } = {}) {
  const storage = cookieStorage({ jar })
  const pinia = createPinia()
  createApp({}).use(pinia)
  if (fromServer) pinia.state.value = { app: structuredClone(fromServer) }
  const plugins = [followPinia(storage), createPersistedState({ storage, ...global })]
  for (const plugin of isLast ? plugins.reverse() : plugins) pinia.use(plugin)
  return pinia
}

async function piniaTabs(define, persist = true, tabOptions) {
  const useStore = define.state
    ? defineStore('app', { ...define, persist })
    : defineStore('app', define, { persist })
  const stores = [1, 2].map(() => useStore(piniaTab(tabOptions)))
  onTestFinished(() => stores.forEach((store) => store.$dispose()))
  await settle()
  return stores
}

/** Makes each change, and lets both tabs come to rest after it. */
async function inTurn(...changes) {
  for (const change of changes) await (change(), settle())
}

function zustandTab(state, options, json) {
  const storage = cookieStorage({ jar })
  const store = createStore(
    persist(() => structuredClone(state), {
      name: 'app',
      storage: createJSONStorage(() => storage, json),
      ...options,
    }),
  )
  const stop = followZustand(store, storage)
  onTestFinished(stop)
  return Object.assign(store, { storage, stop })
}

describe('Pinia', () => {
  test('a new page does not wake the watcher of the filters', async () => {
    const tabs = await piniaTabs({ state: () => ({ filters: ['a'], page: 1 }) })
    for (const tab of tabs)
      watch(
        () => tab.filters,
        () => (tab.page = 1),
        { deep: true },
      )
    await inTurn(() => (tabs[0].page = 2))
    expect(tabs.map(({ page }) => page)).toEqual([2, 2])
    await inTurn(() => jar.set('app', '{"filters":["b"],"page":2}'))
    expect([...tabs, stored()].map(({ page }) => page)).toEqual([1, 1, 1])
  })

  test.each([1, 2, 3, 4, 5, 6])(
    "another tab's write that lands after read %i of a change touches only its own field",
    async (count) => {
      const [tab] = await piniaTabs({ state: () => ({ filters: ['a'], page: 1 }) })
      const [{ filters }, { get }] = [tab, jar]
      const put = (page) => jar.set('app', JSON.stringify({ filters: ['a'], page }))
      vi.spyOn(jar, 'get').mockImplementation((cookie) => {
        const text = get(cookie)
        if (--count === 0) put(3)
        return text
      })
      await inTurn(() => put(2))
      expect(tab.page).toBe(3)
      expect(tab.filters).toBe(filters)
    },
  )

  test.each([
    ['an option store', { state: () => ({ list: threeRows() }) }],
    ['a ref', () => ({ list: ref(threeRows()) })],
    ['a reactive list', () => ({ list: reactive(threeRows()) })],
  ])('in %s, a held row takes its edit after another tab has changed others', async (_, define) => {
    const [a, b] = await piniaTabs(define)
    const [first, second] = b.list
    await inTurn(
      () => a.list.splice(0, 1, rowOf(4), rowOf(5)),
      () => second.tags.push('second'),
      () => first.tags.push('gone'),
    )
    expect(stored().list).toEqual([rowOf(4), rowOf(5), { id: 2, tags: ['second'] }, rowOf(3)])
  })

  test('an effect that has called $patch is not woken', async () => {
    const [a, b] = await piniaTabs({ state: () => ({ page: 1 }) })
    const effect = vi.fn(() => b.$patch)
    watchEffect(effect)
    await inTurn(() => (a.page = 2))
    expect([b.page, effect.mock.calls.length]).toEqual([2, 1])
  })

  test('a store that has no cookie is never saved', async () => {
    onTestFinished(() => localStorage.clear())
    const useAuth = defineStore('auth', { state: () => ({ token: '' }), persist: true })
    const useCart = defineStore('cart', {
      state: () => ({ items: [] }),
      persist: { storage: localStorage },
    })
    const [a] = [piniaTab(), piniaTab()].map((pinia) => [useAuth(pinia), useCart(pinia)])
    await inTurn(
      () => {},
      () => a[1].items.push(1),
      () => (a[0].token = 'ada'),
    )
    expect(localStorage.getItem('cart')).toBe('{"items":[1]}')
  })

  const langs = () => ['en', 'fr', 'de'].map((code) => ({ code }))
  const constants = langs()
  test.each([
    ['its own object', () => ({ all: langs(), lang: { code: 'en' } })],
    ['null', () => ({ all: langs(), lang: null })],
    ['an item of the list', (all = langs()) => ({ all, lang: all[0] })],
    ['a constant', () => ({ all: markRaw(constants), lang: constants[0] })],
  ])("the app's list stays, where the field begins as %s", async (_, state) => {
    const [a, b] = await piniaTabs({ state }, { pick: ['lang'] })
    await inTurn(
      () => (a.lang = a.all[1]),
      () => (b.lang = b.all[0]),
      () => (a.lang = a.all[2]),
    )
    expect([b.lang, a.all, b.all]).toEqual([{ code: 'de' }, langs(), langs()])
  })

  test("the store's first object stays as it is, once the app has put it in a second place", async () => {
    const state = () => ({ lang: { code: 'en' }, history: [] })
    const [a, b] = await piniaTabs({ state }, { pick: ['lang'] })
    await inTurn(
      () => b.history.push(b.lang),
      () => (a.lang = { code: 'fr' }),
    )
    expect([b.lang, b.history]).toEqual([{ code: 'fr' }, [{ code: 'en' }]])
  })

  test('what is not picked of an object stays, until the object goes', async () => {
    const state = () => ({ user: null, lang: 'en' })
    const [a, b] = await piniaTabs({ state }, { pick: ['user.id', 'lang'] })
    await inTurn(
      () => (b.user = { id: 1, name: 'Ada' }),
      () => (a.lang = 'fr'),
    )
    expect(b.$state).toEqual({ user: { id: 1, name: 'Ada' }, lang: 'fr' })
    await inTurn(() => jar.remove('app'))
    expect(b.$state).toEqual(state())
  })

  test.each([
    ['another field', (a) => a.page++],
    ['another item', (a) => a.items[1].n++],
  ])('an item that is held stays live after a change of %s', async (_, change) => {
    const [a, b] = await piniaTabs({ state: () => ({ items: [{ n: 1 }, { n: 1 }], page: 1 }) })
    const [item] = b.items
    await inTurn(
      () => change(a),
      () => (item.n = 5),
    )
    expect(stored().items[0]).toEqual({ n: 5 })
  })

  test('a setup store that was filled before the follower came has no user after a removal', async () => {
    jar.set('app', '{"user":{"name":"Ada"},"prefs":{"size":2}}')
    const setup = () => ({ user: ref(null), prefs: ref({ size: 1, open: true }) })
    const [, b] = await piniaTabs(setup, { pick: ['user', 'prefs.size'] }, { isLast: true })
    await inTurn(() => jar.remove('app'))
    expect([!!b.user, b.prefs]).toEqual([false, { open: true }])
    warnings.take()
  })

  test.each([
    [Set, (all, key) => all.add(key)],
    [Map, (all, key) => all.set(key, 1)],
  ])("a setup store's reactive %o follows and saves", async (Kind, add) => {
    const serializer = {
      serialize: ({ all }) => JSON.stringify({ all: [...all] }),
      deserialize: (text) => ({ all: new Kind(JSON.parse(text).all) }),
    }
    const [a, b] = await piniaTabs(() => ({ all: reactive(new Kind()) }), { serializer })
    await inTurn(
      () => add(a.all, 'a'),
      () => add(b.all, 'b'),
    )
    for (const tab of [a, b]) expect([...tab.all.keys()]).toEqual(['a', 'b'])
    await inTurn(() => jar.remove('app'))
    expect([a.all.size, b.all.size]).toEqual([0, 0])
  })

  test('a shallowRef is given a new object, so that its watchers run', async () => {
    const [a, b] = await piniaTabs(() => ({ prefs: shallowRef({ size: 1 }) }))
    const sizes = []
    watch(
      () => b.prefs,
      ({ size }) => sizes.push(size),
    )
    await inTurn(() => (a.prefs = { size: 2 }))
    expect(sizes).toEqual([2])
  })

  test('a field that a server had hydrated stays deleted', async () => {
    const fromServer = { cart: { a: 1, b: 2 }, n: 0 }
    jar.set('app', JSON.stringify(fromServer))
    const [a, b] = await piniaTabs(() => ({ cart: ref({}), n: ref(0) }), true, { fromServer })
    await inTurn(
      () => delete a.cart.b,
      () => b.n++,
    )
    expect([b.cart, stored().cart]).toEqual([{ a: 1 }, { a: 1 }])
  })

  test('refs in state() follow, and are reset', async () => {
    const [a, b] = await piniaTabs({ state: () => ({ n: ref(0), o: ref({ a: 1 }) }) })
    await inTurn(() => a.$patch({ n: 1, o: { a: 2 } }))
    expect([b.n, b.o]).toEqual([1, { a: 2 }])
    await inTurn(() => jar.remove('app'))
    expect([b.n, b.o]).toEqual([0, { a: 1 }])
  })

  test("a record's keys follow in their order", async () => {
    const [a, b] = await piniaTabs({ state: () => ({ columns: {} }) })
    await inTurn(
      () => (a.columns = { x: 1, y: 1 }),
      () => (a.columns = { y: 1, x: 1 }),
    )
    expect(Object.keys(b.columns)).toEqual(['y', 'x'])
  })

  test('a $reset leaves the objects of unpersisted fields in place', async () => {
    function setup() {
      const [token, notes] = [ref(''), ref([])]
      return { token, notes, $reset: () => ([token.value, notes.value] = ['', []]) }
    }
    const [a, b] = await piniaTabs(setup, { pick: ['token'] })
    const { notes } = b
    await inTurn(
      () => notes.push(1),
      () => (a.token = 'ada'),
      () => jar.remove('app'),
    )
    expect([b.token, b.notes === notes, notes]).toEqual(['', true, [1]])
  })

  test('the hooks run before and after the change, and their own patches go through', async () => {
    const seen = []
    const [, b] = await piniaTabs(
      { state: () => ({ token: '', loads: 0 }) },
      {
        pick: ['token'],
        beforeHydrate: ({ store }) => seen.push(store.token),
        afterHydrate: ({ store }) => (
          seen.push(store.token),
          store.$patch({ loads: store.loads + 1 })
        ),
      },
    )
    seen.length = 0
    jar.set('app', '{"token":"ada"}')
    expect([seen, b.loads]).toEqual([['', 'ada', '', 'ada'], 2])
  })
})

describe('Zustand', () => {
  test('a new page does not wake a listener that compares the filters', () => {
    const tabs = [1, 2].map(() => zustandTab({ filters: ['a'], page: 1 }))
    for (const tab of tabs)
      tab.subscribe((now, was) => now.filters === was.filters || tab.setState({ page: 1 }))
    tabs[0].setState({ page: 2 })
    expect(tabs.map((tab) => tab.getState().page)).toEqual([2, 2])
  })

  test('a row keeps its identity wherever it has moved, and a changed one its equal parts', () => {
    const [a, b] = [1, 2].map(() => zustandTab({ list: threeRows() }))
    const [first, second, third] = b.getState().list
    a.setState({ list: [rowOf(3), { ...rowOf(1), done: true }, rowOf(2)] })
    const { list } = b.getState()
    expect([list[0] === third, list[1].tags === first.tags, list[2] === second]).toEqual([
      true,
      true,
      true,
    ])
  })

  test('a merge that throws with no cookie still signs out', () => {
    const merge = (saved, state) => ({ ...state, ...saved, tags: [...saved.tags] })
    jar.set('app', '{"state":{"token":"ada","tags":[]}}')
    const b = zustandTab({ token: null, tags: [] }, { merge })
    jar.remove('app')
    expect([b.getState().token, b.persist.hasHydrated()]).toEqual([null, true])
  })

  test.each([
    ['migrate', { version: 1, migrate: () => JSON.parse('{') }],
    ['async migrate', { version: 1, migrate: async () => JSON.parse('{') }],
    ['merge', { merge: (saved, state) => ({ ...state, token: saved?.user.token }) }],
  ])('a %s that throws leaves the store as it was, and hydrated', async (_, options) => {
    const b = zustandTab({ token: null }, options)
    await inTurn(
      () => b.setState({ token: 'ada' }),
      () => jar.set('app', '{"state":{},"version":0}'),
    )
    expect([b.getState().token, b.persist.hasHydrated()]).toEqual(['ada', true])
  })

  test('a listener that first asks hasHydrated hears each change', () => {
    const [a, b, seen] = [zustandTab({ n: 0 }), zustandTab({ n: 0 }), []]
    b.subscribe(({ n }) => b.persist.hasHydrated() && seen.push(n))
    for (const n of [1, 2]) a.setState({ n })
    expect(seen).toEqual([1, 2])
  })

  test.each([
    [null, Infinity],
    [Infinity, NaN],
    ['1n', 1n],
    [[1], new Set([1])],
    [new Date(0).toJSON(), new Date(0)],
  ])('a change from %o to %o is saved', (from, to) => {
    function replacer(key, json) {
      return key === 'n' ? `${this.n?.constructor.name} ${this.n}` : json
    }
    const a = zustandTab({ n: 0 }, {}, { replacer })
    for (const n of [from, to]) a.setState({ n })
    expect(stored().state.n).toBe(`${to.constructor.name} ${to}`)
  })

  test("after the app's own write through the storage, the store's last value is saved again", () => {
    const a = zustandTab({ n: 0 })
    a.setState({ n: 1 })
    a.storage.setItem('app', '{"state":{"n":2},"version":0}')
    a.setState({ n: 1 })
    expect(stored().state.n).toBe(1)
  })

  test.each([0, 1, 2])(
    'a store that is followed twice follows and saves, less follower %i',
    (index) => {
      const [a, b] = [zustandTab({ n: 0 }), zustandTab({ n: 0 })]
      const stops = [b.stop, followZustand(b, b.storage)]
      onTestFinished(stops[1])
      stops[index]?.()
      for (const [tab, n] of [
        [b, 1],
        [a, 2],
        [b, 1],
        [a, 2],
        [b, 1],
      ]) {
        tab.setState({ n })
        expect([a.getState().n, b.getState().n, stored().state.n]).toEqual([n, n, n])
      }
    },
  )
})

describe.each([
  [
    'afterHydrate',
    (hook) => {
      const afterHydrate = ({ store }) => void hook((fields) => store.$patch(fields))
      const store = defineStore('app', {
        state: () => ({ at: 0, n: 0 }),
        persist: { afterHydrate },
      })(piniaTab())
      onTestFinished(store.$dispose)
      return { get: () => store, set: (fields) => store.$patch(fields) }
    },
  ],
  [
    'onRehydrateStorage',
    (hook) => {
      const onRehydrateStorage = () => () => void hook((fields) => store.setState(fields))
      const store = zustandTab({ at: 0, n: 0 }, { onRehydrateStorage })
      return { get: store.getState, set: store.setState }
    },
  ],
  [
    'onFinishHydration',
    (hook) => {
      const store = zustandTab({ at: 0, n: 0 })
      store.persist.onFinishHydration(() => hook(store.setState))
      return { get: store.getState, set: store.setState }
    },
  ],
])('%s', (_, open) => {
  test.each([2, 3])(
    'that fetches and stores comes to rest in %i tabs, until the user is back',
    async (count) => {
      let [requests, pending] = [0, 0]
      async function hook(set) {
        if (++requests > 200) return
        const at = requests
        pending++
        await settle()
        set({ at })
        pending--
      }
      const rest = () => expect.poll(async () => (await settle(), pending)).toBe(0)
      const tabs = Array.from({ length: count }, () => open(hook))
      await inTurn(
        () => {},
        () => tabs[0].set({ n: 1 }),
      )
      await rest()
      expect(requests).toBeLessThanOrEqual(count * 12)

      const before = requests
      await inTurn(() => tabs[0].set({ n: 2 }))
      expect([requests, ...tabs.map((tab) => tab.get().n)]).toEqual([
        before,
        ...Array(count).fill(2),
      ])
      expect(warnings.take()).toEqual([expect.stringContaining('hydration hooks are left out')])

      window.dispatchEvent(new Event('focus'))
      expect(requests).toBeGreaterThan(before)
      await rest()
    },
  )

  test('that stores nothing runs at every change', async () => {
    const hook = vi.fn()
    const [a] = [open(() => {}), open(hook)]
    await inTurn(hook.mockClear)
    for (let n = 1; n <= 20; n++) await inTurn(() => a.set({ n }))
    expect(hook).toHaveBeenCalledTimes(20)
  })
})
