import { cookies, cookieStorage, followPinia, followZustand } from 'livejar'
import { createServerJar } from 'livejar/server'
import { createPinia, defineStore } from 'pinia'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createApp, nextTick, reactive, ref } from 'vue'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { withCode } from '../../test/suites/jarSuite.ts'
import { collectWarnings, resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'

resetPageAfterEach()
const warnings = collectWarnings()

describe('Zustand', () => {
  function create(options) {
    const storage = cookieStorage()
    const store = createStore(
      persist((set) => ({ token: 'guest', count: 0, signOut: () => set({ token: undefined }) }), {
        name: 'app',
        storage: createJSONStorage(() => storage),
        ...options,
      }),
    )
    const stop = followZustand(store, storage)
    onTestFinished(stop)
    return Object.assign(store, { stop })
  }
  const put = (state, version = 0) => cookies.set('app', JSON.stringify({ state, version }))

  test('a deleted field takes its initial value, the actions stay, and stopping ends it', () => {
    const [one, other] = [create(), create()]
    one.setState({ token: 'ada' })
    one.getState().signOut()
    expect(other.getState()).toEqual({ token: 'guest', count: 0, signOut: expect.any(Function) })
    other.stop()
    one.setState({ count: 1 })
    expect(other.getState().count).toBe(0)
  })

  test.each([
    ['at once', (state) => ({ token: state.jwt })],
    ['in a promise', async (state) => ({ token: state.jwt })],
  ])('an older version is migrated %s, and not written back', async (_, migrate) => {
    const store = create({ version: 2, migrate })
    const lines = spyOnWrites()
    put({ jwt: 'old' }, 1)
    await expect.poll(store.getState).toMatchObject({ token: 'old', count: 0 })
    expect(lines()).toHaveLength(1)
  })

  test.each([{}, { migrate: () => JSON.parse('{') }, { migrate: async () => JSON.parse('{') }])(
    'another version changes nothing with %o',
    async (options) => {
      const store = create({ version: 2, ...options })
      store.setState({ token: 'mine' })
      put({ token: 'other' }, 1)
      await nextTick()
      expect(store.getState().token).toBe('mine')
      // Zustand says so, as it does on a load.
      expect(warnings.take()).toHaveLength(options.migrate ? 0 : 1)
    },
  )

  test('a merge of its own is used, also where partialize renames', () => {
    const options = {
      partialize: ({ token }) => ({ t: token }),
      merge: (stored, state) => (stored ? { ...state, token: stored.t } : state),
    }
    const [one, other] = [create(options), create(options)]
    other.setState({ count: 5 })
    one.setState({ token: 'ada' })
    expect(other.getState()).toMatchObject({ token: 'ada', count: 5 })
    cookies.remove('app')
    expect(other.getState()).toMatchObject({ token: 'guest', count: 5 })
  })

  test('clearStorage resets this store too, and its next change does not bring the token back', () => {
    const store = create({ partialize: ({ token }) => ({ token }) })
    store.setState({ token: 'ada' })
    store.persist.clearStorage()
    store.setState({ count: 1 })
    expect([store.getState().token, document.cookie]).toEqual(['guest', ''])
  })

  test('a store that has yet to hear of a sign-out does not undo it with another field', () => {
    const store = create({ partialize: ({ token }) => ({ token }) })
    store.setState({ token: 'ada' })
    document.cookie = 'app=; Path=/; Max-Age=0'
    store.setState({ count: 1 })
    expect(document.cookie).toBe('')
  })

  test("a subscriber's answer to a change is written", () => {
    const store = create()
    store.subscribe(({ token, count }) => token === 'ada' && !count && store.setState({ count: 1 }))
    put({ token: 'ada', count: 0 })
    expect(JSON.parse(cookies.get('app')).state).toEqual({ token: 'ada', count: 1 })
  })

  test('with skipHydration it waits for rehydrate', async () => {
    const store = create({ skipHydration: true })
    put({ token: 'early' })
    expect(store.getState().token).toBe('guest')
    await store.persist.rehydrate()
    put({ token: 'late' })
    expect(store.getState().token).toBe('late')
  })

  test('with skipHydration, a value that the cookie had before is still written', () => {
    put({ token: 'early', count: 0 })
    const store = create({ skipHydration: true })
    put({ token: 'late', count: 0 })
    store.persist.rehydrate()
    store.setState({ token: 'early' })
    expect(cookies.get('app')).toContain('early')
  })

  test('after setOptions it follows the new name, and not the old', () => {
    const store = create()
    store.persist.setOptions({ name: 'alice' })
    put({ token: 'old name' })
    cookies.set('alice', JSON.stringify({ state: { token: 'alice' } }))
    expect(store.getState().token).toBe('alice')
  })

  test('listeners see one state for a change, and unreadable text leaves it hydrated', () => {
    const [store, seen] = [create(), []]
    store.setState({ token: 'ada' })
    store.subscribe(({ token }) => seen.push(token))
    put({ token: 'bob' })
    cookies.set('app', '{')
    expect([seen, store.persist.hasHydrated()]).toEqual([['bob'], true])
  })

  test('over an async storage, what the user sets during a hydration wins', async () => {
    const { getItem, setItem } = cookieStorage()
    const slow = {
      getItem: async (name) => getItem(name),
      setItem: async (...args) => (await null, setItem(...args)),
    }
    const store = create({ storage: createJSONStorage(() => slow) })
    await expect.poll(store.persist.hasHydrated).toBe(true)
    put({ token: 'elsewhere' })
    store.setState({ token: 'typed' })
    await expect.poll(() => cookies.get('app')).toContain('typed')
    await expect.poll(store.persist.hasHydrated).toBe(true)
    expect(store.getState().token).toBe('typed')
  })

  test('says so when given the wrong thing', () => {
    expect(() =>
      followZustand(
        createStore(() => ({})),
        cookieStorage(),
      ),
    ).toThrow(/persist/)
    expect(() => followZustand(create(), localStorage)).toThrow(withCode('invalid-value'))
    expect(() => followPinia()).toThrow(withCode('invalid-value'))
  })
})

describe('Pinia', () => {
  const storage = cookieStorage()
  function create(useStore, globalOptions = { storage }) {
    const pinia = createPinia().use(createPersistedState(globalOptions)).use(followPinia(storage))
    createApp({}).use(pinia)
    const store = useStore(pinia)
    onTestFinished(store.$dispose)
    return store
  }
  const state = () => ({ token: 'guest', items: [] })

  test.each([
    ['no persist', undefined, { storage }],
    ['a storage of its own', { storage: sessionStorage }, { storage }],
    ['another global storage', true, { storage: sessionStorage }],
  ])('a store with %s is left alone', (_, persist, globalOptions) => {
    const store = create(defineStore('app', { state, persist }), globalOptions)
    for (const text of ['{"token":"other"}', 'not JSON']) cookies.set('app', text)
    expect([store.token, sessionStorage.length]).toEqual(['guest', 0])
  })

  test("on a server, reading one of a store's cookies does not overwrite the next", () => {
    const jar = createServerJar('auth={"token":"ada"}; cart={"items":[1]}')
    const storage = cookieStorage({ jar })
    const pinia = createPinia().use(followPinia(storage)).use(createPersistedState({ storage }))
    createApp({}).use(pinia)
    const persist = [
      { key: 'auth', pick: ['token'] },
      { key: 'cart', pick: ['items'] },
    ]
    const store = defineStore('app', { state, persist })(pinia)
    expect([store.$state, jar.getSetCookie()]).toEqual([{ token: 'ada', items: [1] }, []])
  })

  test('a field that refers to itself, and is not persisted, is no obstacle', () => {
    const tree = {}
    tree.root = tree
    const store = create(
      defineStore('app', { state: () => ({ token: 'guest', tree }), persist: { pick: ['token'] } }),
    )
    const after = (change) => (change(), store.token)
    expect(after(() => cookies.set('app', '{"token":"ada"}'))).toBe('ada')
    expect(after(() => cookies.remove('app'))).toBe('guest')
  })

  test('rows that hold a Date stay the same objects when a long list is reversed', () => {
    const rows = () => Array.from({ length: 10 }, (_, id) => ({ at: new Date(id) }))
    const store = create(defineStore('app', { state, persist: true }))
    store.items = rows()
    const held = [...store.items]
    cookies.set('app', JSON.stringify({ items: rows().reverse() }))
    expect(store.items.map((row) => held.indexOf(row))).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1, 0])
  })

  test('with auto, every store follows, until it is disposed', () => {
    const store = create(defineStore('app', { state }), { storage, auto: true })
    cookies.set('app', '{"token":"ada","items":[1]}')
    store.$dispose()
    cookies.remove('app')
    expect(store.$state).toEqual({ token: 'ada', items: [1] })
  })

  test("junk in the cookie does not bring in another storage's fields", () => {
    sessionStorage.setItem('app', '{"items":[1]}')
    onTestFinished(() => sessionStorage.clear())
    const persist = [{ pick: ['token'] }, { pick: ['items'], storage: sessionStorage }]
    const store = create(defineStore('app', { state, persist }))
    for (const text of ['{"token":"ada"}', '{']) cookies.set('app', text)
    expect(store.$state).toEqual({ token: 'ada', items: [1] })
  })

  const twoCookies = [
    { key: 'auth', pick: ['token'] },
    { key: 'cart', pick: ['items'] },
  ]

  test("a change just before the other cookie's removal is written", async () => {
    cookies.set('auth', '{"token":"ada"}')
    const store = create(defineStore('app', { state, persist: twoCookies }))
    await nextTick()
    store.items.push(1)
    cookies.remove('auth')
    await nextTick()
    expect([store.$state, { ...cookies.getAll() }]).toEqual([
      { token: 'guest', items: [1] },
      { cart: '{"items":[1]}' },
    ])
  })

  test('two cookies that are removed together both stay removed', async () => {
    cookies.set('auth', '{"token":"ada"}')
    cookies.set('cart', '{"items":[1]}')
    const store = create(defineStore('app', { state, persist: twoCookies }))
    cookies.clear()
    await nextTick()
    expect([store.$state, document.cookie]).toEqual([state(), ''])
  })

  test("listeners see no state in between, and hooks run for the store's own cookie alone", () => {
    const [seen, hooks] = [new Set(), []]
    cookies.set('app', '{"token":"ada"}')
    const store = create(
      defineStore('app', { state, persist: { afterHydrate: () => hooks.push('ran') } }),
    )
    create(defineStore('other', { state, persist: true }))
    store.$subscribe(() => seen.add(store.token), { flush: 'sync' })
    cookies.set('other', '{}')
    cookies.set('app', '{"token":"bob"}')
    expect([[...seen], hooks.length]).toEqual([['bob'], 2])
  })

  test.each([
    ['directly', (store) => store.items.push(1)],
    ['in a patch', (store) => store.$patch({ items: [1] })],
  ])("a listener's answer to a change is written: %s", async (_, answer) => {
    const store = create(defineStore('app', { state, persist: true }))
    store.$subscribe(() => store.items.length || answer(store))
    cookies.set('app', '{"token":"ada"}')
    await nextTick()
    expect(cookies.get('app')).toBe('{"token":"ada","items":[1]}')
  })

  test("a setup store's reactive list follows, and its edits are still saved", async () => {
    const items = reactive([])
    create(defineStore('app', () => ({ items }), { persist: true }))
    cookies.set('app', '{"items":[1]}')
    items.push(2)
    await nextTick()
    expect(cookies.get('app')).toBe('{"items":[1,2]}')
  })

  test('a change in the same tick as one from elsewhere is written', async () => {
    const store = create(defineStore('app', { state, persist: true }))
    cookies.set('app', '{"token":"ada","items":[]}')
    store.items.push(1)
    await nextTick()
    expect(cookies.get('app')).toBe('{"token":"ada","items":[1]}')
  })

  test.each([
    ['resets with its own $reset', true, { token: 'guest', items: ['first'] }],
    ['is emptied, with a warning, if it has none', false, { token: '', items: [] }],
  ])('a setup store that began with a cookie %s', async (_, hasReset, expected) => {
    cookies.set('app', '{"token":"ada","items":[1]}')
    function setup() {
      const [token, items, draft] = [ref('guest'), ref(['first']), ref('')]
      const $reset = () => ([token.value, items.value, draft.value] = ['guest', ['first'], ''])
      return { token, items, draft, ...(hasReset && { $reset }) }
    }
    const store = create(defineStore('app', setup, { persist: { omit: ['draft'] } }))
    store.draft = 'kept'
    await nextTick()
    cookies.remove('app')
    await nextTick()
    expect([store.$state, document.cookie]).toEqual([{ ...expected, draft: 'kept' }, ''])
    expect(warnings.take()).toEqual(hasReset ? [] : [expect.stringContaining('$reset')])
  })
})
