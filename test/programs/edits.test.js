// More programs for the runners of programs.test.js, and some for the react-cookie drop-in. Each must see
// what it does on plain state or on react-cookie, or else what the manual says.
import { cookies, json } from 'livejar'
import * as dropIn from 'livejar/react-cookie'
import { act, createElement as h, StrictMode, useEffect, useLayoutEffect } from 'react'
import * as original from 'react-cookie'
import { createRoot } from 'react-dom/client'
import { describe, expect, test, vi } from 'vitest'
import { computed, watch } from 'vue'
import { z } from 'zod'
import { clone } from '../helpers/rows.ts'
import * as react from './react.js'
import * as stores from './stores.js'
import { todo, todos } from './todos.js'
import * as vue from './vue.js'

const TOO_LONG = 'x'.repeat(5000)
const idsOf = (list) => [...list].map(({ id }) => id).join()
const byId = (one, other) => one.id - other.id

/** The options for a cookie that holds a `Set` or a `Map`. */
const holding = (Kind) => ({
  codec: {
    format: (items) => JSON.stringify([...items]),
    parse: (text) => new Kind(JSON.parse(text)),
  },
})

/** Notes each value that a watcher is called with. */
function record(source, options) {
  const seen = []
  watch(source, (value) => seen.push(clone(value)), options)
  return seen
}

const inVue = {
  async 'a Set is edited in place, and a repeated item wakes nobody'({ state, settle }) {
    const picked = state('picked', new Set([1]), holding(Set))
    const sizes = record(() => picked.value.size, { flush: 'sync' })
    picked.value.add(2).add(2).add(3).delete(1)
    await settle()
    return { sizes, stored: [...state('picked', new Set(), holding(Set)).value] }
  },

  async 'a held row of a Map stays live when the Map is copied and assigned'({ state, settle }) {
    const rows = state('rows', new Map([['a', todo(1)]]), holding(Map))
    const held = rows.value.get('a')
    rows.value = new Map([...rows.value, ['b', todo(2)]])
    await settle()
    held.tags.push('work')
    return [...state('rows', new Map(), holding(Map)).value]
  },

  async 'a row is moved from one Set to another, and then edited'({ state, settle }) {
    const open = state('open', new Set(todos(1, 2)), holding(Set))
    const done = state('done', new Set(), holding(Set))
    const [card] = open.value
    open.value.delete(card)
    done.value.add(card)
    await settle()
    card.done = true
    return ['open', 'done'].map((name) => [...state(name, new Set(), holding(Set)).value])
  },

  async 'a draft takes a Map, and then edits of its rows'({ draft, state, settle }) {
    const form = draft('form', new Map(), holding(Map))
    form.value = new Map([['a', todo(1)]])
    form.value.get('a').tags.push('work')
    form.value = new Map([['b', todo(2)], ...form.value])
    await settle()
    return [...state('form', new Map(), holding(Map)).value]
  },

  async 'an item that does not fit is taken out of a Map again'({ state, attempt, settle }) {
    const notes = state('notes', new Map([['a', 'ok']]), holding(Map))
    const held = notes.value
    attempt(() => held.set('b', TOO_LONG))
    await settle()
    held.set('c', 'ok')
    return [...state('notes', new Map(), holding(Map)).value.keys()]
  },

  async 'sort, reverse, fill and copyWithin return the list itself'({ state, settle }) {
    const list = state('list', [3, 1, 2, 4])
    const seen = record(list, { deep: true })
    const same = []
    for (const [method, ...args] of [['sort'], ['reverse'], ['copyWithin', 0, 2], ['fill', 0, 3]]) {
      same.push(list.value[method](...args) === list.value)
      await settle()
    }
    return { seen, same, keys: Object.keys(list.value) }
  },

  async 'a comparator that throws leaves the list as it was'({ state, attempt, settle }) {
    const list = state('list', [])
    list.value.push({ name: 'b' }, {}, { name: 'a' })
    attempt(() =>
      list.value.sort((one, other) => {
        if (!one.name || !other.name) throw new Error('No name')
        return one.name.localeCompare(other.name)
      }),
    )
    await settle()
    return list.value
  },

  async 'a comparator fills in a missing rank while it sorts'({ state, settle }) {
    const list = state('list', todos(3, 1, 2))
    const rankOf = (row) => (row.rank ??= row.id)
    list.value.sort((one, other) => rankOf(one) - rankOf(other))
    await settle()
    return list.value
  },

  async 'an item that is pushed while the list is sorted stays in it'({ state }) {
    const list = state('list', [3, 1, 2])
    list.value.sort((one, other) => {
      if (!list.value.includes(9)) list.value.push(9)
      return one - other
    })
    return list.value
  },

  async 'a computed that sorts a copy runs once for each change'({ state, settle }) {
    const list = state('list', todos(2, 1))
    let runs = 0
    const seen = record(computed(() => (runs++, idsOf([...list.value].sort(byId)))))
    list.value.push(todo(0))
    await settle()
    list.value[0].done = true
    await settle()
    return { runs, seen }
  },

  async 'a pushed row is edited through its own variable in the same tick'({ state, settle }) {
    const list = state('list', [])
    const row = todo(1)
    list.value.push(row)
    row.tags.push('work')
    await settle()
    return list.value
  },

  async 'an edit of a pushed row outlasts a change of another field by another hook'(kit) {
    const cart = kit.state('cart', { page: 1 })
    const pager = kit.state('cart', { page: 1 })
    ;(cart.value.shoes ??= []).push('red')
    pager.value.page++
    await kit.settle()
    return pager.value
  },

  async 'a default that is spread with a new page does not wake the watcher of its filters'(kit) {
    const DEFAULTS = { filters: { q: '' }, page: 1 }
    const view = kit.state('view', DEFAULTS)
    const filters = record(() => view.value.filters)
    view.value = { ...DEFAULTS, page: 2 }
    await kit.settle()
    return filters
  },

  async 'a record wakes only the watchers of the part that has changed'(kit) {
    const view = kit.state('view', { filters: { q: '' }, page: 1 })
    const all = kit.record('view')
    const [filters, pages] = [record(() => all.view.filters), record(() => all.view.page)]
    view.value.page++
    await kit.settle()
    view.value = { ...view.value, page: 3 }
    await kit.settle()
    return { filters, pages, keys: Object.keys(all) }
  },

  async 'a refused draft is sorted, mended and stored'({ draft, settle }) {
    const codec = json(z.array(z.object({ id: z.number(), name: z.string().min(1) })))
    const form = draft('form', [{ id: 2, name: 'b' }], { codec })
    form.value.push({ id: 1, name: '' })
    const added = form.value[1]
    form.value.sort(byId)
    await settle()
    added.name = 'a'
    return form.value
  },

  async 'a change from elsewhere replaces a refused draft'({ draft, elsewhere, settle }) {
    const codec = json(z.object({ name: z.string().min(2) }))
    const form = draft('form', { name: 'ab' }, { codec })
    const names = record(() => form.value.name)
    form.value.name = 'a'
    await settle()
    elsewhere('form', { name: 'cd' })
    await settle()
    return names
  },
}

const inReact = {
  async 'three updaters in one handler push, sort and remove in place'(kit) {
    const app = await kit.mount(() => kit.useValue('list', todos(3, 1)))
    const [[clicked], set] = app.now
    await kit.settle(() => {
      set((last) => (last.push(todo(2)), [...last]))
      set((last) => [...last.sort(byId)])
      set((last) => (last.splice(last.indexOf(clicked), 1), [...last]))
    })
    return idsOf(app.now[0])
  },

  async 'an updater finds the row that the one before it has changed in place'(kit) {
    const app = await kit.mount(() => kit.useValue('list', todos(1, 2, 3)))
    const [[, clicked], set] = app.now
    await kit.settle(() => {
      set((last) => (clicked.tags.push('work'), [...last]))
      set((last) => [clicked, ...last.filter((row) => row !== clicked)])
    })
    return app.now[0]
  },

  async 'the second of two updaters gets the keys in the order that the first has given'(kit) {
    const reversed = (fields) => Object.fromEntries(Object.entries(fields).reverse())
    const app = await kit.mount(() =>
      kit.useValue('table', { columns: { a: { n: 1 }, b: {} }, page: 1 }),
    )
    const seen = []
    for (const edit of [() => {}, ({ a }) => a.n++]) {
      await kit.settle(() => {
        app.now[1]((last) => (edit(last.columns), { ...last, columns: reversed(last.columns) }))
        app.now[1]((last) => ({ ...last, page: last.page + 1 }))
      })
      seen.push(Object.keys(app.now[0].columns))
    }
    return seen
  },

  async 'an updater finds an edited row of the default, whose keys a schema has put in order'(kit) {
    const codec = json(z.array(z.object({ id: z.number(), n: z.number() })))
    const app = await kit.mount(() => kit.useValue('list', [{ n: 0, id: 1 }], { codec }))
    const [[clicked], set] = app.now
    await kit.settle(() => {
      set((last) => (clicked.n++, [...last]))
      set((last) => last.filter((row) => row !== clicked))
    })
    return app.now[0]
  },

  async 'an updater removes the first of two equal rows'(kit) {
    const app = await kit.mount(() => kit.useValue('list', todos(1, 1, 2)))
    const [[first, second], set] = app.now
    await kit.settle(() => set((last) => last.filter((row) => row !== first)))
    return [idsOf(app.now[0]), app.now[0][0] === second]
  },

  async 'an updater removes the second of two equal rows'(kit) {
    const app = await kit.mount(() => kit.useValue('list', todos(1, 1, 2)))
    const [[first, second], set] = app.now
    await kit.settle(() => set((last) => last.filter((row) => row !== second)))
    return [idsOf(app.now[0]), app.now[0][0] === first]
  },

  async 'two updaters add to a Set in place'(kit) {
    const app = await kit.mount(() => kit.useValue('picked', new Set([1]), holding(Set)))
    await kit.settle(() => [2, 3].forEach((id) => app.now[1]((last) => new Set(last.add(id)))))
    return [...app.now[0]]
  },

  async 'an updater that returns its value wakes no effect'(kit) {
    let runs = 0
    const app = await kit.mount(() => {
      const [view, set] = kit.useValue('view', { page: 1 })
      useEffect(() => void runs++, [view])
      return set
    })
    await kit.settle(() => app.now((last) => ({ page: last.page + 1 })))
    await kit.settle(() => app.now((last) => last))
    return runs
  },

  async 'a draft passes through a refused value in StrictMode, and keeps its other parts'(kit) {
    const codec = json(z.object({ name: z.string().min(2), tags: z.array(z.string()) }))
    const useForm = () => kit.useDraft('form', { name: 'ab', tags: ['a'] }, { codec })
    const app = await kit.mount(useForm, { strict: true })
    const { tags } = app.now[0]
    const seen = []
    for (const name of ['a', '', 'cd']) {
      await kit.settle(() => app.now[1]((last) => ({ ...last, name })))
      seen.push([app.now[0].name, app.now[0].tags === tags])
    }
    return seen
  },
}

const inStores = {
  async 'Pinia takes added, dropped and reordered keys from elsewhere'(kit) {
    const store = kit.pinia({ cart: {} })
    Object.assign(store.cart, { a: 1, b: 2, c: 3 })
    await kit.settle()
    await kit.elsewhere({ cart: { d: 4, c: 3, a: 5 } })
    return Object.entries(store.cart)
  },

  async 'Pinia signs in and out from elsewhere, and stores an edit after that'(kit) {
    const store = kit.pinia({ user: null, visits: 0 })
    const names = record(() => store.user?.name ?? null)
    await kit.elsewhere({ user: { name: 'ada', roles: [] }, visits: 0 })
    store.user.roles.push('admin')
    await kit.settle()
    await kit.elsewhere({ user: null, visits: 0 })
    store.visits++
    return names
  },

  async 'Zustand stores the answer of a listener to a change from elsewhere'(kit) {
    const store = kit.zustand({ list: todos(1), count: 1 })
    store.subscribe(({ list, count }) => {
      if (count !== list.length) store.setState({ count: list.length })
    })
    await kit.elsewhere({ list: todos(1, 2), count: 1 })
    return store.getState()
  },

  async 'Zustand goes back to its last own state after a change from elsewhere'(kit) {
    const store = kit.zustand({ page: 1 })
    store.setState({ page: 2 })
    await kit.elsewhere({ page: 3 })
    store.setState({ page: 2 })
    return store.getState()
  },
}

const BY_THE_MANUAL = {
  'an item that does not fit is taken out of a Map again': ['a', 'c'],
  // Pinia's own `$patch` would merge the two objects.
  'Pinia takes added, dropped and reordered keys from elsewhere': [
    ['d', 4],
    ['c', 3],
    ['a', 5],
  ],
}

describe.each([
  ['vue', vue.run, inVue],
  ['react', react.run, inReact],
  ['stores', stores.run, inStores],
])('%s', (_, run, programs) => {
  test.each(Object.entries(programs))('%s', async (name, program) => {
    // Some make a write that fails.
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const result = await run(program, 'cookie')
    if (name in BY_THE_MANUAL) return expect(result.saw).toEqual(BY_THE_MANUAL[name])
    const plain = await run(program, 'plain')
    // The runners store plain state as JSON, which has no `Set` or `Map`.
    if (/\b(Set|Map)\b/.test(name)) expect(result.saw).toEqual(plain.saw)
    else expect(result).toEqual(plain)
  })
})

const inDropIn = {
  async 'StrictMode leaves one listener for each component, and none after the unmount'(kit) {
    const Shown = () => kit.useCookies(['lang'])[0].lang
    const Wrapped = kit.withCookies(({ allCookies }) => allCookies.lang)
    await kit.render(h(Shown), h(Wrapped))
    await act(async () => kit.instance.set('lang', 'fr'))
    const during = [kit.listeners.size, kit.screen.textContent]
    await kit.render()
    return [during, kit.listeners.size]
  },

  async 'the hook listens before the layout effects that follow it, and stops before their cleanups'(
    kit,
  ) {
    const seen = []
    function Shown() {
      kit.useCookies(['lang'])
      useLayoutEffect(() => {
        seen.push(kit.listeners.size)
        return () => seen.push(kit.listeners.size)
      }, [])
    }
    await kit.render(h(Shown))
    await kit.render()
    return seen
  },

  async 'a new list on each render, or another list, leaves one listener'(kit) {
    const Shown = ({ name }) => kit.useCookies([name])[0][name]
    const seen = []
    for (const name of ['lang', 'lang', 'plan']) {
      await kit.render(h(Shown, { name }))
      seen.push(kit.listeners.size)
    }
    return seen
  },
}

/** Runs a program in StrictMode, on react-cookie or on the drop-in. */
async function runOn({ Cookies, CookiesProvider, useCookies, withCookies }, program) {
  const instance = new Cookies()
  const listeners = new Set()
  for (const [method, note] of [
    ['addChangeListener', 'add'],
    ['removeChangeListener', 'delete'],
  ]) {
    const real = instance[method].bind(instance)
    instance[method] = (listener) => (listeners[note](listener), real(listener))
  }
  const screen = document.createElement('div')
  const root = createRoot(screen)
  const render = (...children) =>
    act(async () =>
      root.render(h(StrictMode, null, h(CookiesProvider, { cookies: instance }, ...children))),
    )

  const wasActing = globalThis.IS_REACT_ACT_ENVIRONMENT
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  try {
    return await program({ useCookies, withCookies, instance, listeners, screen, render })
  } finally {
    await act(async () => root.unmount())
    globalThis.IS_REACT_ACT_ENVIRONMENT = wasActing
    cookies.clear()
  }
}

describe('react-cookie', () => {
  test.each(Object.entries(inDropIn))('%s', async (_, program) => {
    expect(await runOn(dropIn, program)).toEqual(await runOn(original, program))
  })
})
