// More programs for the runners of programs.test.js: edits after a page is left, boards that change
// elsewhere, and fields that are typed in. Each must see and store what it does on plain state.
import { json } from 'livejar'
import { useEffect } from 'react'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  effectScope,
  h,
  KeepAlive,
  onDeactivated,
  onUnmounted,
  reactive,
  ref,
  vModelText,
  watch,
  watchEffect,
  withDirectives,
} from 'vue'
import { z } from 'zod'
import { clone } from '../helpers/rows.ts'
import * as react from './react.js'
import * as stores from './stores.js'
import { todo, todos } from './todos.js'
import * as vue from './vue.js'

// Some edit a row that is gone, or have a codec that stamps the default.
beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  return () => warn.mockRestore()
})

/** Runs a page, and leaves it. */
function visit(page) {
  const scope = effectScope()
  const result = scope.run(page)
  scope.stop()
  return result
}

/** Shows a component for each `setup` in turn, as a router does. */
async function showInTurn({ mount, settle }, setups, wrap = (page) => page) {
  const pages = setups.map((setup) => ({ setup: () => (setup(), () => h('main')) }))
  const route = ref(0)
  mount(() => wrap(h(pages[route.value])))
  while (route.value < pages.length - 1) {
    route.value++
    await settle()
  }
}

/** `use` makes a ref or a draft. Each call of `state` stands for another page. */
const afterLeaving = {
  async 'a held row takes several edits while other rows come and go'({ use, state }) {
    const row = visit(() => use('list', todos(1)).value[0])
    const list = state('list', todos(1))
    list.value.push(todo(2))
    row.done = true
    row.tags.push('work')
    const between = clone(list.value)
    list.value.pop()
    row.done = false
    return { between, list: list.value }
  },

  async 'a push through the ref comes after what another page has pushed'({ use, state }) {
    const left = visit(() => use('list', todos(1)))
    const before = clone(left.value)
    state('list', todos(1)).value.push(todo(2))
    left.value.push(todo(3))
    return { before, after: left.value }
  },

  async 'a product that has left the cart is not put back by an edit'({ use, state, settle }) {
    const product = reactive({ id: 1, stock: 5 })
    visit(() => use('cart', []).value.push(product))
    await settle()
    state('cart', []).value.pop()
    product.stock--
    return product
  },

  async 'a held list is sorted and spliced between changes of another field'({ use, state }) {
    const initial = () => ({ sizes: [3, 1, 2], page: 0 })
    const { sizes } = visit(() => use('view', initial()).value)
    const view = state('view', initial())
    view.value.page++
    sizes.sort()
    view.value.page++
    sizes.splice(0, 1)
    sizes.push(9)
    return view.value
  },

  async 'a list that is made on demand keeps its item and the change before it'(kit) {
    const initial = () => ({ picks: {}, page: 0 })
    const { picks } = visit(() => kit.use('view', initial()).value)
    const view = kit.state('view', initial())
    view.value.page++
    ;(picks.shoes ??= []).push('red')
    await kit.settle()
    return view.value
  },

  async 'a part of the default is edited after another page has made the cookie'({ use, state }) {
    const initial = () => ({ menu: { open: false }, visits: 0 })
    const { menu } = visit(() => use('ui', initial()).value)
    const ui = state('ui', initial())
    ui.value.visits++
    menu.open = true
    return ui.value
  },

  async 'a page saves its scroll as it unmounts, after the next has counted a visit'(kit) {
    const useStats = () => kit.use('stats', { visits: 0, scroll: 0 })
    await showInTurn(kit, [
      () => {
        const stats = useStats()
        stats.value.visits++
        onUnmounted(() => (stats.value.scroll = 300))
      },
      () => useStats().value.visits++,
    ])
    return useStats().value
  },

  async 'a page that KeepAlive has dropped keeps what later pages have stored'(kit) {
    const useStats = () => kit.use('stats', { first: { left: 0 }, visits: 0 })
    let first
    function firstPage() {
      first = useStats().value.first
      onDeactivated(() => first.left++)
    }
    const countVisit = () => useStats().value.visits++
    await showInTurn(kit, [firstPage, countVisit, countVisit], (page) =>
      h(KeepAlive, { max: 2 }, [page]),
    )
    first.left += 10
    return useStats().value
  },
}

/** `board` gives a list, and a way to edit it from elsewhere. */
const onBoards = {
  async 'a held card takes its edit after its column has got another card'({ board }) {
    const { list, edit } = await board([{ id: 1, cards: todos(1) }])
    const [card] = list()[0].cards
    await edit(([column]) => column.cards.push(todo(2)))
    card.done = true
    return list()
  },

  async 'a card is found by its title, and its watcher stays quiet'({ board }) {
    const { list, edit } = await board([{ title: 'open', cards: [{ title: 'milk' }] }])
    let runs = 0
    const card = () => list()[0].cards[0]
    const held = card()
    watch(card, () => runs++)
    await edit(([column]) => column.cards.push({ title: 'eggs' }))
    held.done = true
    return { runs, list: list() }
  },

  async 'held cards stay with their column when all are renamed and reordered'({ board }) {
    const { list, edit } = await board([1, 2].map((id) => ({ id, title: `c${id}`, cards: [] })))
    const { cards } = list()[0]
    await edit((columns) => columns.reverse().forEach((column) => (column.title += '!')))
    cards.push(todo(1))
    return list()
  },

  async 'the ids 1 and "1" are told apart, in a list that also has plain values'({ board }) {
    const { list, edit } = await board([todo(1), todo('1'), null, 3])
    const { tags } = list()[0]
    await edit((rows) => rows.reverse().forEach((row) => row?.id && (row.done = true)))
    tags.push('number')
    return list()
  },
}

function boardInVue({ state, settle }) {
  return async (initial) => {
    const [here, there] = [state('board', initial), state('board', initial)]
    return { list: () => here.value, edit: (change) => (change(there.value), settle()) }
  }
}

function boardInPinia({ pinia, elsewhere, settle }, mode) {
  return async (initial) => {
    const store = pinia({ list: initial })
    function edit(change) {
      // The runner's `elsewhere` would replace every object of a plain store.
      const list = mode === 'plain' ? store.list : clone(store.list)
      change(list)
      return mode === 'plain' ? settle() : elsewhere({ list })
    }
    return { list: () => store.list, edit }
  }
}

/** Mounts a field with the focus, bound as by `v-model="holder()[key]"`. */
function mountField({ mount, settle }, holder, key, beside = () => '') {
  const props = { 'onUpdate:modelValue': (text) => (holder()[key] = text) }
  const root = mount(() => [
    withDirectives(h('input', props), [[vModelText, holder()[key]]]),
    beside(),
  ])
  document.body.append(root)
  onTestFinished(() => root.remove())
  const field = root.querySelector('input')
  field.focus()
  /** Types at the end of the field. `\b` is Backspace. */
  async function type(keys) {
    for (const key of keys) {
      field.value = key === '\b' ? field.value.slice(0, -1) : field.value + key
      const inputType = key === '\b' ? 'deleteContentBackward' : 'insertText'
      field.dispatchEvent(new InputEvent('input', { inputType, bubbles: true }))
      await settle()
    }
    return field.value
  }
  return type
}

const trimmed = z.string().trim()
const shaped = (fields) => ({ codec: json(z.object(fields)) })

const inVue = {
  async 'a space that is typed again after Backspace stays between the words'(kit) {
    const form = kit.state('form', { name: '' }, shaped({ name: trimmed }))
    const type = mountField(kit, () => form.value, 'name')
    return [await type('a b\b'), await type('\b c')]
  },

  async 'a name is deleted and replaced, where a schema fills in an empty one'(kit) {
    const name = z.string().transform((text) => text || 'Guest')
    const form = kit.state('form', { name: 'Bo', note: '' }, shaped({ name, note: z.string() }))
    const type = mountField(kit, () => form.value, 'name')
    return [await type('\b\b'), await type('Al')]
  },

  async 'a message with a trailing space is cleared, and the next one starts empty'(kit) {
    const chat = kit.state('chat', { text: '' }, shaped({ text: trimmed }))
    const type = mountField(kit, () => chat.value, 'text')
    const typed = await type('hi you ')
    chat.value.text = ''
    await kit.settle()
    return [typed, await type('x')]
  },

  async 'a status that renders between two keys leaves the space in a nested field'(kit) {
    const form = kit.state('form', { name: '' }, shaped({ name: trimmed }))
    const status = ref('Saving')
    const showStatus = () => status.value
    const type = mountField(kit, () => form.value, 'name', showStatus)
    await type('a ')
    status.value = 'Saved'
    await kit.settle()
    return type('b')
  },

  async 'an effect that edits a nested field sleeps while the rest is edited'({ state, settle }) {
    const view = state('view', { page: 0, rows: todos(1), size: { width: 0 } })
    const width = ref(1)
    let runs = 0
    watchEffect(() => (runs++, (view.value.size.width = width.value)))
    view.value.rows[0].done = true
    await settle()
    view.value.rows.push(todo(2))
    await settle()
    view.value.page++
    await settle()
    return runs
  },

  async 'an edit and a new value are stored after seventy equal assignments'({ state, settle }) {
    const job = state('job', { step: 0 })
    let last
    watch(job, (value) => (last = clone(value)), { deep: true })
    for (let poll = 0; poll < 70; poll++) job.value = { step: 0 }
    job.value.step = 1
    await settle()
    const edited = last
    job.value = { step: 2 }
    await settle()
    return [edited, last]
  },
}

/** The options for a codec that trims the name, and gives each write a new revision. */
function stamping() {
  let revision = 0
  function parse(text) {
    const value = JSON.parse(text)
    return { ...value, name: value.name.trim() }
  }
  return { codec: { parse, format: (value) => JSON.stringify({ ...value, revision: ++revision }) } }
}

const withNewId = () => shaped({ name: trimmed, id: z.string().default(() => crypto.randomUUID()) })

/** Each runs with each of those codecs. They store more than plain state does. */
const inVueDraft = {
  async 'a draft keeps the spaces that are typed'(kit, options) {
    const form = kit.draft('form', { name: '' }, options)
    const type = mountField(kit, () => form.value, 'name')
    return [await type(' a b '), await type('c\b')]
  },
}

const inReactDraft = {
  async 'a draft keeps the spaces that are typed'(kit, options) {
    const initial = { name: '' }
    const app = await kit.mount(() => kit.useDraft('form', initial, options))
    for (const key of ' a b ') {
      const [form, setForm] = app.now
      await kit.settle(() => setForm({ ...form, name: form.name + key }))
    }
    return app.now[0].name
  },
}

/** Runs each handler in StrictMode, and notes the screens and how often an effect runs. */
async function handleAll({ mount, settle, use }, initial, handlers) {
  let effects = 0
  function useBody() {
    const [value, set] = use('value', initial)
    useEffect(() => void effects++, [value])
    return [value, set]
  }
  const app = await mount(useBody, { draw: ([value]) => JSON.stringify(value), strict: true })
  const screens = []
  for (const handler of handlers) {
    await settle(() => handler(app.now[1]))
    screens.push(app.root.textContent)
  }
  return { screens, effects }
}

const inReact = {
  'one updater reverses the keys, and the next one counts'(kit) {
    function handler(set) {
      set((last) => Object.fromEntries(Object.entries(last).reverse()))
      set((last) => ({ ...last, a: last.a + 1 }))
    }
    return handleAll(kit, { a: 1, b: 2 }, [handler, handler])
  },

  'keys that every object inherits are added and dropped'(kit) {
    const add = (set) => set(() => ({ constructor: 1, toString: 2 }))
    return handleAll(kit, {}, [add, (set) => set(() => ({}))])
  },
}

/** Makes a test of each program. `extend` gives what is added to the runner's kit. */
function compare(run, programs, extend = () => ({})) {
  test.each(Object.entries(programs))('%s', async (_, program) => {
    const runOn = (mode) => run((kit) => program({ ...kit, ...extend(kit, mode) }), mode)
    expect(await runOn('cookie')).toEqual(await runOn('plain'))
  })
}

describe.each(['state', 'draft'])('after a page with a Vue %s is left', (hook) => {
  compare(vue.run, afterLeaving, (kit) => ({ use: kit[hook] }))
})

describe.each([
  ['Vue', vue.run, boardInVue],
  ['Pinia', stores.run, boardInPinia],
])('a board in %s', (_, run, boardIn) => {
  compare(run, onBoards, (kit, mode) => ({ board: boardIn(kit, mode) }))
})

describe('Vue', () => compare(vue.run, inVue))

describe.each(['useValue', 'useDraft'])('React, %s', (hook) => {
  compare(react.run, inReact, (kit) => ({ use: kit[hook] }))
})

describe.each([
  ['Vue', vue.run, inVueDraft],
  ['React', react.run, inReactDraft],
])('%s', (_, run, programs) => {
  describe.each([
    ['stamps each write', stamping],
    ['makes up an id', withNewId],
  ])('with a codec that %s', (_, createOptions) => {
    test.each(Object.entries(programs))('%s', async (_, program) => {
      const runOn = (mode) => run((kit) => program(kit, createOptions()), mode)
      const [{ saw, errors }, plain] = [await runOn('cookie'), await runOn('plain')]
      expect({ saw, errors }).toEqual({ saw: plain.saw, errors: plain.errors })
    })
  })
})
