// Small React programs. Each runs on cookies or on `useState`, and returns what it saw.
import { cookies, defineCookie, json } from 'livejar'
import { useCookie, useCookieDraft, useCookies } from 'livejar/react'
import { act, createElement as h, memo, StrictMode, useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { z } from 'zod'
import { clone } from '../helpers/rows.ts'
import { todo, todos } from './todos.js'

const idsOf = (list) => list.map(({ id }) => id).join()
const TOO_LONG = 'x'.repeat(5000)
/** Where a program cuts off effects that would never rest. */
const RUNAWAY = 30

/** Memoized rows, and the ids of those that have rendered. */
function createRows() {
  const rendered = []
  const Row = memo(({ row }) => (rendered.push(row.id), `${row.id}:${row.done} `))
  return { rendered, draw: (list) => list.map((row) => h(Row, { key: row.id, row })) }
}

/** Two updaters in one handler, each of which changes the clicked row in place. */
async function editTwice({ mount, settle }, use) {
  const app = await mount(() => use('list', [{ id: 1, qty: 0 }]))
  const [[clicked], set] = app.now
  function addOne(last) {
    clicked.qty++
    return [...last]
  }
  await settle(() => {
    set(addOne)
    set(addOne)
  })
  return app.now[0]
}

export const programs = {
  async 'an updater removes the clicked rows by identity'({ mount, settle, useValue }) {
    const app = await mount(() => useValue('list', todos(1, 2, 3, 4)), { strict: true })
    const [[first, , third], set] = app.now
    await settle(() => {
      set((last) => last.filter((row) => row !== first))
      set((last) => last.filter((row) => row !== third))
    })
    return idsOf(app.now[0])
  },

  async 'memoized rows render only for their own change'({ mount, settle, useValue }) {
    const { rendered, draw } = createRows()
    const app = await mount(() => useValue('list', todos(1, 2, 3)), { draw: ([all]) => draw(all) })
    const set = app.now[1]
    await settle(() => set((last) => [...last].reverse()))
    await settle(() => set((last) => [todo(4), ...last]))
    await settle(() =>
      set((last) => last.map((row) => (row.id === 2 ? { ...row, done: true } : row))),
    )
    return { rendered, screen: app.root.textContent }
  },

  async 'a card that is dragged to another cookie and back arrives once'(kit) {
    const app = await kit.mount(() => [kit.useValue('open', todos(1, 2)), kit.useValue('done', [])])
    for (const from of [0, 1]) {
      const [[card], setSource] = app.now[from]
      const [, setTarget] = app.now[1 - from]
      await kit.settle(() => {
        setSource((last) => last.filter((each) => each !== card))
        setTarget((last) => [...last, card])
      })
    }
    return app.now.map(([list]) => idsOf(list))
  },

  async 'an updater that mutates also changes the value that was kept for undo'(kit) {
    const app = await kit.mount(() => kit.useValue('list', todos(1)))
    const [before, set] = app.now
    await kit.settle(() => set((last) => (last.push(todo(2)), [...last])))
    await kit.settle(() => set(before))
    return idsOf(app.now[0])
  },

  async 'an updater that mutates and does not fit leaves nothing on screen'(kit) {
    const { draw } = createRows()
    const app = await kit.mount(() => kit.useValue('list', todos(1)), {
      draw: ([all]) => draw(all),
    })
    const set = app.now[1]
    const overfill = (last) => (Object.assign(last[0], { done: true, tags: [TOO_LONG] }), [...last])
    await kit.settle(() => set(overfill))
    await kit.settle(() => set((last) => [...last, todo(2)]))
    return app.root.textContent
  },

  async 'an effect that adds a field in place rests where the schema drops it'(kit) {
    const codec = json(z.object({ prices: z.array(z.number()) }))
    let runs = 0
    await kit.mount(() => {
      const [cart, set] = kit.useValue('cart', { prices: [1, 2] }, { codec })
      useEffect(() => {
        if (++runs < RUNAWAY) set((last) => Object.assign(last, { count: last.prices.length }))
      }, [cart, set])
    })
    return runs
  },

  async 'an effect that sorts in place rests where the browser declines the write'(kit) {
    const options = { codec: json(), domain: 'other.invalid' }
    const initial = todos(2, 1)
    let runs = 0
    await kit.mount(() => {
      const [list, set] = kit.useValue('list', initial, options)
      useEffect(() => {
        if (++runs < RUNAWAY) set((last) => last.sort((one, other) => one.id - other.id))
      }, [list, set])
    })
    return runs
  },

  'two updaters in one handler both change the clicked row': (kit) => editTwice(kit, kit.useValue),

  'two updaters in one handler both change the clicked row of a draft': (kit) =>
    editTwice(kit, kit.useDraft),

  async 'a selected row of a draft is a new object after it is changed in place'(kit) {
    const app = await kit.mount(() => kit.useDraft('list', todos(1, 2)))
    const [[selected], set] = app.now
    await kit.settle(() => set((last) => ((last[0].done = true), [...last])))
    await kit.settle(() => set((last) => last.filter((row) => row !== selected)))
    return idsOf(app.now[0])
  },

  async 'a constant that an updater puts into a draft in place is still that constant'(kit) {
    const TEAM = { seats: 5 }
    const app = await kit.mount(() => kit.useDraft('form', { plan: null }))
    await kit.settle(() => app.now[1]((last) => ({ ...Object.assign(last, { plan: TEAM }) })))
    return app.now[0].plan === TEAM
  },

  async 'an effect on the filters ignores paging, with an inline schema and a Date'(kit) {
    let searches = 0
    const app = await kit.mount(
      () => {
        const codec = json(
          z.object({ filters: z.object({ from: z.coerce.date() }), page: z.number() }),
        )
        const [view, set] = kit.useValue(
          'view',
          { page: 1, filters: { from: new Date(0) } },
          { codec },
        )
        useEffect(() => void searches++, [view.filters])
        return [view, set]
      },
      { strict: true },
    )
    for (const page of [2, 3]) await kit.settle(() => app.now[1]((last) => ({ ...last, page })))
    return { searches, view: app.now[0] }
  },

  async 'two cookies that effects mirror into each other come to rest'(kit) {
    let runs = 0
    const app = await kit.mount(() => {
      const [one, setOne] = kit.useValue('one', { n: 0 })
      const [other, setOther] = kit.useValue('other', { n: 0 })
      useEffect(() => void (one.n && ++runs < RUNAWAY && setOther(one)), [one, setOther])
      useEffect(() => void (other.n && ++runs < RUNAWAY && setOne(other)), [other, setOne])
      return [other, setOne]
    })
    await kit.settle(() => app.now[1]({ n: 1 }))
    return { runs, other: app.now[0] }
  },

  async 'a record keeps the rows that a change from elsewhere has only moved'(kit) {
    const { rendered, draw } = createRows()
    const app = await kit.mount(() => kit.useRecord('list', todos(1, 2, 3)), {
      draw: ({ list }) => draw(list),
    })
    await kit.elsewhere('list', [todo(3), todo(1, { done: true }), todo(2)])
    return { rendered, screen: app.root.textContent }
  },

  async 'a list that the render sorts in place shows a new row in its place'(kit) {
    const app = await kit.mount(() => kit.useValue('log', todos(1, 2)), {
      draw: ([log]) => idsOf(log.sort((one, other) => other.id - one.id)),
    })
    await kit.settle(() => app.now[1]((last) => [...last, todo(3)]))
    return app.root.textContent
  },

  async 'a row that holds an instance is new after each change'(kit) {
    const LEVELS = { low: { name: 'low' }, high: { name: 'high' } }
    const codec = {
      format: (rows) => JSON.stringify(rows.map(({ level, link }) => [level.name, link])),
      parse: (text) =>
        JSON.parse(text).map(([name, link]) => ({ level: LEVELS[name], link: new URL(link) })),
    }
    const rows = ['a', 'b', 'c'].map((path) => ({
      level: LEVELS.low,
      link: new URL(`app:${path}`),
    }))
    const app = await kit.mount(() => kit.useValue('links', rows, { codec }))
    await kit.settle(() => app.now[1]((last) => [...last].reverse()))
    const [[first, second], set] = app.now
    await kit.settle(() => {
      set((last) => last.filter((row) => row !== first))
      set((last) => last.filter((row) => row !== second))
    })
    return app.now[0].map(({ level, link }) => [link, level === LEVELS.low])
  },

  async 'a row that was just added is a copy to the next updater'({ mount, settle, useValue }) {
    const app = await mount(() => useValue('list', todos(1)))
    const added = todo(2)
    await settle(() => app.now[1]((last) => [...last, added]))
    await settle(() => app.now[1]((last) => last.filter((row) => row !== added)))
    return idsOf(app.now[0])
  },
}

/** Runs a program in the mode 'plain' or 'cookie'. */
export async function run(program, mode) {
  const isPlain = mode === 'plain'
  /** By name, what the last render has got from its hook. */
  const states = new Map()
  const roots = []
  const errors = []

  const maker = (use) => (name, initial, options) => {
    const cookie = defineCookie(name, { codec: json(), default: initial, ...options })
    states.set(name, isPlain ? useState(initial) : use(cookie))
    return states.get(name)
  }
  const useListed = maker((cookie) => [useCookies([cookie])[0][cookie.name]])

  /** Runs an event handler, and then the renders and effects that follow from it. */
  const settle = (action) =>
    act(async () => {
      try {
        action()
      } catch (error) {
        errors.push(error.code ?? error.message)
      }
    })

  const kit = {
    useValue: maker(useCookie),
    useDraft: maker(useCookieDraft),
    useRecord: (name, ...rest) => ({ [name]: useListed(name, ...rest)[0] }),
    settle,
    elsewhere: (name, value) =>
      settle(() => {
        if (isPlain) return states.get(name)[1](clone(value))
        document.cookie = `${name}=${encodeURIComponent(JSON.stringify(value))}; path=/`
        cookies.refresh()
      }),
    /** Mounts a component. `now` is what `useBody` has last returned, and `draw` makes that a screen. */
    async mount(useBody, { draw = () => null, strict } = {}) {
      const app = { root: document.createElement('div'), now: undefined }
      const App = () => draw((app.now = useBody()))
      roots.push(createRoot(app.root))
      await settle(() => roots.at(-1).render(strict ? h(StrictMode, null, h(App)) : h(App)))
      return app
    },
  }

  const wasActing = globalThis.IS_REACT_ACT_ENVIRONMENT
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  try {
    const saw = clone(await program(kit))
    const textOf = (name) => (isPlain ? JSON.stringify(states.get(name)[0]) : cookies.get(name))
    const stored = Object.fromEntries([...states.keys()].map((name) => [name, textOf(name)]))
    return { saw, stored, errors }
  } finally {
    await settle(() => roots.forEach((root) => root.unmount()))
    globalThis.IS_REACT_ACT_ENVIRONMENT = wasActing
    cookies.clear()
  }
}
