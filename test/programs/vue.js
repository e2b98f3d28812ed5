// Small Vue programs. Each runs on cookies or on plain refs, and returns what it saw.
import { cookies, defineCookie, json } from 'livejar'
import { useCookie, useCookieDraft, useCookies } from 'livejar/vue'
import { createApp, effectScope, h, nextTick, reactive, ref, watch, watchEffect } from 'vue'
import { z } from 'zod'
import { clone } from '../helpers/rows.ts'
import { todo, todos } from './todos.js'

const TOO_LONG = 'x'.repeat(5000)
/** Where a program cuts off watchers that would never rest. */
const RUNAWAY = 40

/** Counts the calls of a watcher. */
function count(source, options) {
  const counter = { runs: 0 }
  watch(source, () => counter.runs++, options)
  return counter
}

export const programs = {
  async 'a saved form shares nothing with the form that is reset'({ state, settle }) {
    const form = state('form', { title: '', tags: [] })
    const list = state('list', [])
    form.value.title = 'milk'
    list.value.push(form.value)
    form.value = { title: '', tags: [] }
    form.value.tags.push('work')
    await settle()
    return { list: list.value, form: form.value }
  },

  async 'eight blank rows that are saved from a form in one go stay apart'({ state, settle }) {
    const form = state('form', { n: 0 })
    const rows = state('rows', [])
    for (let index = 0; index < 8; index++) {
      rows.value.push(form.value)
      form.value = { n: 0 }
    }
    await settle()
    form.value.n = 1
    await settle()
    return rows.value.map(({ n }) => n)
  },

  async 'a card that is dragged between lists and cookies can still be edited'({ state, settle }) {
    const board = state('board', { open: todos(1, 2), done: [] })
    const archive = state('archive', [])
    const card = board.value.open[0]
    board.value.open = board.value.open.filter((each) => each !== card)
    board.value.done = [...board.value.done, card]
    card.tags.push('moved')
    archive.value.push(...board.value.done.splice(0, 1))
    await settle()
    card.done = true
    return { board: board.value, archive: archive.value, at: archive.value.indexOf(card) }
  },

  async 'an undo stack of earlier values restores each of them'({ state, settle }) {
    const page = state('page', { title: 'a', rows: todos(1) })
    const past = []
    const edit = (change) => {
      past.push(page.value)
      page.value = { ...page.value, ...change }
    }
    edit({ title: 'b' })
    edit({ rows: [...page.value.rows, todo(2)] })
    edit({ rows: page.value.rows.map((row) => ({ ...row, done: true })) })
    const seen = []
    while (past.length) {
      page.value = past.pop()
      await settle()
      seen.push(JSON.stringify(page.value))
    }
    return seen
  },

  async 'a selected row survives sorts and swaps, and only it renders for an edit'(kit) {
    const list = kit.state('list', todos(3, 1, 2))
    const rendered = []
    const Row = {
      props: ['row'],
      setup: (props) => () => (rendered.push(props.row.id), `${props.row.id}:${props.row.done} `),
    }
    const screen = kit.mount(() => list.value.map((row) => h(Row, { key: row.id, row })))
    const selected = list.value[0]
    list.value.sort((one, other) => one.id - other.id)
    await kit.settle()
    ;[list.value[0], list.value[2]] = [list.value[2], list.value[0]]
    list.value = [...list.value].reverse()
    await kit.settle()
    selected.done = true
    await kit.settle()
    return { rendered, screen: screen.textContent }
  },

  async 'a reset to a constant leaves the constant alone'({ state, settle }) {
    const DEFAULTS = { size: 1, tags: [] }
    const prefs = state('prefs', DEFAULTS)
    prefs.value.tags.push('a')
    prefs.value = DEFAULTS
    prefs.value.tags.push('b')
    await settle()
    return { DEFAULTS, prefs: prefs.value }
  },

  async 'a new row stays live where a schema adds a field and caps the list'({ state, settle }) {
    const row = z.object({ title: z.string(), done: z.boolean().default(false) })
    const codec = json(z.array(row).transform((rows) => rows.slice(0, 2)))
    const recent = state('recent', [], { codec })
    const seen = []
    for (const title of ['a', 'b', 'c']) {
      const added = reactive({ title })
      recent.value.unshift(added)
      await settle()
      added.done = true
      await settle()
      seen.push(recent.value[0].done)
    }
    return seen
  },

  async 'a held row stays live where a schema drops a row and numbers the rest'(kit) {
    const line = z.object({ id: z.string(), qty: z.number() })
    const tidy = (lines) => lines.filter(({ qty }) => qty).map((each, at) => ({ ...each, at }))
    const lines = ['a', 'b', 'c'].map((id, at) => ({ id, qty: 1, at }))
    const cart = kit.state('cart', lines, { codec: json(z.array(line).transform(tidy)) })
    const held = cart.value[2]
    cart.value[0].qty = 0
    await kit.settle()
    held.qty = 5
    return { held: held.id, cart: cart.value.map(({ id, qty }) => id + qty) }
  },

  async 'a held row stays itself where a schema sorts the list'({ state, settle }) {
    const row = z.object({ id: z.string(), score: z.number() })
    const sorted = (rows) => [...rows].sort((one, other) => other.score - one.score)
    const rows = ['a', 'b', 'c'].map((id, index) => ({ id, score: 3 - index }))
    const table = state('table', rows, { codec: json(z.array(row).transform(sorted)) })
    const held = table.value[2]
    held.score = 10
    await settle()
    held.score++
    return { held, scores: table.value.map(({ id, score }) => id + score).sort() }
  },

  async 'two refs that are mirrored into each other come to rest'({ state, settle }) {
    const one = state('one', { n: 0 })
    const other = state('other', { n: 0 })
    let runs = 0
    watch(one, (value) => ++runs < RUNAWAY && (other.value = value))
    watch(other, (value) => ++runs < RUNAWAY && (one.value = value))
    one.value = { n: 1 }
    await settle()
    return { runs, one: one.value, other: other.value }
  },

  async 'two refs that are mirrored after an await come to rest'({ state, settle }) {
    const one = state('one', { n: 0 })
    const other = state('other', { n: 0 })
    let runs = 0
    const copyTo = (target) => async (value) => {
      await nextTick()
      if (++runs < RUNAWAY) target.value = value
    }
    watch(one, copyTo(other))
    watch(other, copyTo(one))
    one.value = { n: 1 }
    await settle()
    return { runs, one: one.value, other: other.value }
  },

  async 'a watcher that assigns a preset after an await comes to rest'({ state, settle }) {
    const PRESETS = { free: { seats: 1 }, team: { seats: 5 } }
    const account = state('account', { plan: 'free', limits: PRESETS.free })
    let runs = 0
    watch([() => account.value.plan, () => account.value.limits], async ([plan]) => {
      const limits = await Promise.resolve(PRESETS[plan])
      if (++runs < RUNAWAY) account.value = { ...account.value, limits }
    })
    account.value.plan = 'team'
    await settle()
    return { runs, account: account.value }
  },

  async 'a new page number does not wake the watcher of constant filters'({ state, settle }) {
    const ACTIVE = { status: 'active' }
    const view = state('view', { filters: { status: 'all' }, page: 1 })
    const searches = count(() => view.value.filters)
    for (const page of [1, 2, 3]) {
      view.value = { filters: ACTIVE, page }
      await settle()
    }
    return searches
  },

  async 'paging works where a watcher of the filters goes back to the first page'(kit) {
    const filters = ref({ status: 'all' })
    const page = ref(1)
    const view = kit.state('view', { filters: { status: 'all' }, page: 1 })
    watchEffect(() => (view.value = { filters: filters.value, page: page.value }))
    watch(
      () => view.value.filters,
      () => (page.value = 1),
    )
    await kit.settle()
    page.value = 2
    await kit.settle()
    return view.value.page
  },

  async 'a held row is edited after an earlier row is removed elsewhere'(kit) {
    const list = kit.state('list', todos(1, 2, 3))
    const second = list.value[1]
    const tags = count(() => list.value.find(({ id }) => id === 2).tags)
    kit.elsewhere('list', todos(2, 3))
    await kit.settle()
    second.tags.push('work')
    return { list: list.value, tags }
  },

  async 'a held list inside a row stays live after another hook ticks that row'(kit) {
    const list = kit.state('list', todos(1, 2))
    const sidebar = kit.state('list', todos(1, 2))
    const { tags } = list.value[0]
    sidebar.value[0].done = true
    await kit.settle()
    tags.push('work')
    return sidebar.value[0]
  },

  async 'a held card stays live after another hook changes a card in the same column'(kit) {
    const columns = () => [{ name: 'open', cards: todos(1, 2) }]
    const board = kit.state('board', columns())
    const sidebar = kit.state('board', columns())
    const card = board.value[0].cards[0]
    sidebar.value[0].cards[1].done = true
    await kit.settle()
    card.done = true
    return sidebar.value[0].cards.map(({ done }) => done)
  },

  async 'a held value stays live where the codec remembers what it has parsed'({ state }) {
    const parsed = new Map()
    function parse(text) {
      if (!parsed.has(text)) parsed.set(text, JSON.parse(text))
      return parsed.get(text)
    }
    const counter = state('counter', { n: 0 }, { codec: { parse, format: JSON.stringify } })
    const held = counter.value
    for (let step = 0; step < 3; step++) held.n++
    return counter.value
  },

  async 'an edit that does not fit is taken back, and held rows stay live'(kit) {
    const list = kit.state('list', todos(1, 2))
    const screen = kit.mount(() => list.value.map(({ id, tags }) => `${id}:${tags.length} `))
    const held = list.value[1]
    kit.attempt(() => list.value.unshift(todo(0, { tags: [TOO_LONG] })))
    kit.attempt(() => held.tags.push(TOO_LONG))
    held.tags.push('ok')
    await kit.settle()
    return screen.textContent
  },

  async 'Dates and instances keep their watchers quiet when another field changes'(kit) {
    class Money {
      constructor(cents) {
        this.cents = cents
      }
    }
    const price = z.object({ cents: z.number() }).transform(({ cents }) => new Money(cents))
    const codec = json(z.object({ due: z.coerce.date(), price, n: z.number() }))
    const order = kit.state('order', { due: new Date(0), price: new Money(1), n: 0 }, { codec })
    const [due, cost] = [count(() => order.value.due), count(() => order.value.price)]
    order.value.n++
    await kit.settle()
    order.value = { ...order.value, n: 2 }
    await kit.settle()
    order.value.price.cents++
    await kit.settle()
    return { due, cost, order: order.value }
  },

  async 'typing in a refused draft does not wake the watcher of its Date'({ draft, settle }) {
    const codec = json(z.object({ day: z.coerce.date(), name: z.string().min(4) }))
    const form = draft('form', { day: new Date(0), name: '' }, { codec })
    form.value.day = new Date(1000)
    await settle()
    const day = count(() => form.value.day)
    for (const name of ['a', 'ab', 'abc']) {
      form.value = { ...form.value, name }
      await settle()
    }
    return day
  },

  async 'a draft keeps its rows while it is refused, and a record shows what is stored'(kit) {
    const codec = json(z.array(z.object({ name: z.string().min(1) })))
    const form = kit.draft('guests', [{ name: 'a' }], { codec })
    const record = kit.record('guests')
    const first = count(() => record.guests[0])
    const screen = kit.mount(() => record.guests.map(({ name }) => name).join())
    form.value.push({ name: '' })
    const added = form.value[1]
    form.value = [...form.value]
    await kit.settle()
    added.name = 'b'
    await kit.settle()
    return { first, screen: screen.textContent }
  },

  async 'a list that is made on demand keeps what is pushed to it'({ state, settle }) {
    const cart = state('cart', {})
    const screen = count(cart, { deep: true })
    ;(cart.value.shoes ??= []).push('red')
    ;(cart.value.hats ??= []).push('blue')
    await settle()
    return { cart: cart.value, screen }
  },

  async 'a row that is pushed to a cookie with a narrower schema keeps its fields'(kit) {
    const products = kit.state('products', [{ id: 1, note: 'gift' }])
    const pinned = kit.state('pinned', [], { codec: json(z.array(z.object({ id: z.number() }))) })
    pinned.value.push(products.value[0])
    await kit.settle()
    return products.value
  },
}

/** Runs a program in the mode 'plain' or 'cookie'. */
export async function run(program, mode) {
  const isPlain = mode === 'plain'
  const scope = effectScope()
  const definitions = new Map()
  const refs = new Map()
  const apps = []
  const errors = []

  const maker = (use) => (name, initial, options) => {
    definitions.set(name, defineCookie(name, { codec: json(), default: initial, ...options }))
    if (!isPlain) return use(definitions.get(name))
    if (!refs.has(name)) refs.set(name, ref(initial))
    return refs.get(name)
  }

  const kit = {
    state: maker(useCookie),
    draft: maker((cookie) => useCookieDraft(cookie).draft),
    record: (name) =>
      isPlain ? reactive({ [name]: refs.get(name) }) : useCookies([definitions.get(name)]).cookies,
    elsewhere(name, value) {
      if (isPlain) return void (refs.get(name).value = clone(value))
      document.cookie = `${name}=${encodeURIComponent(JSON.stringify(value))}; path=/`
      cookies.refresh()
    },
    mount(render) {
      const root = document.createElement('div')
      apps.push(createApp({ render }))
      apps.at(-1).mount(root)
      return root
    },
    attempt(action) {
      try {
        action()
      } catch (error) {
        errors.push(error.code ?? error.message)
      }
    },
    /** Ends after every microtask that is due. */
    settle: () => new Promise((resolve) => setTimeout(resolve)),
  }

  try {
    const saw = clone(await scope.run(() => program(kit)))
    await kit.settle()
    const textOf = (name) => (isPlain ? JSON.stringify(refs.get(name).value) : cookies.get(name))
    const stored = Object.fromEntries([...definitions.keys()].map((name) => [name, textOf(name)]))
    return { saw, stored, errors }
  } finally {
    for (const app of apps) app.unmount()
    scope.stop()
    cookies.clear()
  }
}
