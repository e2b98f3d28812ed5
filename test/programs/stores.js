// Small Pinia and Zustand programs. Each runs with or without a cookie, and returns what it saw.
import { cookies, cookieStorage, followPinia, followZustand } from 'livejar'
import { createPinia, defineStore, disposePinia } from 'pinia'
import { createPersistedState } from 'pinia-plugin-persistedstate'
import { createApp, watch } from 'vue'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { clone } from '../helpers/rows.ts'
import { todo, todos } from './todos.js'

const NAME = 'store'

export const programs = {
  async 'Pinia stores the edit of a held row after an earlier row is removed elsewhere'(kit) {
    const store = kit.pinia({ list: todos(1, 2, 3) })
    const second = store.list[1]
    await kit.elsewhere({ list: todos(2, 3) })
    second.tags.push('work')
    return store.list
  },

  async 'Pinia wakes no watcher of an equal part when a row is ticked elsewhere'(kit) {
    const store = kit.pinia({ list: todos(1, 2), filters: { q: '' } })
    const runs = { tags: 0, filters: 0, other: 0 }
    watch(
      () => store.list[0].tags,
      () => runs.tags++,
    )
    watch(
      () => store.list[1],
      () => runs.other++,
    )
    watch(
      () => store.filters,
      () => runs.filters++,
    )
    await kit.elsewhere({ list: [todo(1, { done: true }), todo(2)], filters: { q: '' } })
    return runs
  },

  async 'Pinia stores the edit of a held card after its column has grown elsewhere'(kit) {
    const store = kit.pinia({ columns: [{ name: 'open', cards: todos(1) }] })
    const [card] = store.columns[0].cards
    await kit.elsewhere({ columns: [{ name: 'open', cards: todos(2, 1) }] })
    card.done = true
    return store.columns[0].cards
  },

  async 'Pinia stores the edit of a held part of a row that has a Date'(kit) {
    const store = kit.pinia({ list: [] })
    store.list.push(todo(1, { due: new Date(0) }))
    await kit.settle()
    const { tags } = store.list[0]
    await kit.elsewhere({ list: [...clone(store.list), todo(2)] })
    tags.push('work')
    return { tags: store.list[0].tags, isDate: store.list[0].due instanceof Date }
  },

  async 'Pinia keeps a dragged card and the selection in step with a change from elsewhere'(kit) {
    const store = kit.pinia({ open: todos(1, 2), done: [], selected: null })
    store.selected = store.open[0]
    store.done.push(...store.open.splice(0, 1))
    await kit.settle()
    await kit.elsewhere({ ...clone(store.$state), done: todos(3, 1) })
    store.selected.done = true
    return store.$state
  },

  async 'Zustand keeps the rows that a change from elsewhere has only moved'(kit) {
    const store = kit.zustand({ list: todos(1, 2, 3), filters: { q: '' } })
    const before = store.getState()
    let calls = 0
    store.subscribe(() => calls++)
    await kit.elsewhere({ list: [todo(3), todo(1, { done: true }), todo(2)], filters: { q: '' } })
    const { list, filters } = store.getState()
    return {
      calls,
      from: list.map((row) => before.list.indexOf(row)),
      same: filters === before.filters,
    }
  },

  async 'Zustand undoes to a state from before a change from elsewhere'(kit) {
    const store = kit.zustand({ list: todos(1, 1) })
    const past = []
    store.subscribe((_, previous) => past.push(previous))
    store.setState(({ list }) => ({ list: [...list, todo(2)] }))
    await kit.elsewhere({ list: [todo(2, { tags: ['a'] }), ...todos(1, 1, 1)] })
    const distinct = new Set(store.getState().list).size
    store.setState(past[1])
    return { distinct, state: store.getState() }
  },
}

/** Runs a program in the mode 'plain' or 'cookie'. A program makes one store. */
export async function run(program, mode) {
  const isPlain = mode === 'plain'
  const storage = cookieStorage()
  /** The program's store: how to read, fill and end it, and what its cookie holds for a state. */
  let made

  const kit = {
    pinia(initial) {
      const pinia = createPinia()
      if (!isPlain) pinia.use(followPinia(storage)).use(createPersistedState({ storage }))
      createApp({}).use(pinia)
      const store = defineStore(NAME, { state: () => clone(initial), persist: true })(pinia)
      made = {
        get: () => store.$state,
        set: (state) => store.$patch(state),
        wrap: (state) => state,
        stop: () => disposePinia(pinia),
      }
      return store
    },
    zustand(initial) {
      const options = { name: NAME, storage: createJSONStorage(() => storage) }
      const store = createStore(isPlain ? () => initial : persist(() => initial, options))
      made = {
        get: store.getState,
        set: store.setState,
        wrap: (state) => ({ state, version: 0 }),
        stop: isPlain ? () => {} : followZustand(store, storage),
      }
      return store
    },
    elsewhere(state) {
      if (isPlain) {
        made.set(clone(state))
      } else {
        document.cookie = `${NAME}=${encodeURIComponent(JSON.stringify(made.wrap(state)))}; path=/`
        cookies.refresh()
      }
      return kit.settle()
    },
    /** Ends after every microtask that is due. */
    settle: () => new Promise((resolve) => setTimeout(resolve)),
  }

  try {
    const saw = clone(await program(kit))
    await kit.settle()
    const stored = isPlain ? JSON.stringify(made.wrap(made.get())) : cookies.get(NAME)
    return { saw, stored }
  } finally {
    made?.stop()
    cookies.clear()
  }
}
