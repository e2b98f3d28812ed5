// Programs that read with `useCookieValue` and write with the jar. Each must do what it does on a plain ref.
import { cleanup, render } from '@testing-library/vue'
import { cookies, defineCookie, json } from 'livejar'
import { useCookieValue } from 'livejar/vue'
import { afterEach, expect, test } from 'vitest'
import { computed, h, KeepAlive, nextTick, onActivated, ref, watch, watchEffect } from 'vue'
import { resetPageAfterEach } from '../test/helpers/page.ts'

resetPageAfterEach()
afterEach(cleanup)

function onCookie(first) {
  const cookie = defineCookie('state', { codec: json(), default: first })
  return {
    read: (select) => useCookieValue(cookie, select),
    write: (fields) => cookies.set(cookie, { ...cookies.get(cookie), ...fields }),
  }
}

function onPlainRef(first) {
  let latest = first
  const state = ref(first)
  return {
    read: (select) => computed(() => select(state.value)),
    write: (fields) => (state.value = latest = { ...latest, ...fields }),
  }
}

/** `setup` makes a component, and each step is written to the state in a tick of its own. */
const programs = {
  'a watcher clamps a number': {
    first: { size: 1 },
    steps: [{ size: 9 }, { size: 9 }, { size: 3 }, { size: 8 }],
    setup({ read, write }, log) {
      const size = read((state) => state.size)
      watch(size, (now, before) => {
        log(now, before)
        if (now > 5) write({ size: 5 })
      })
      return () => h('p', size.value)
    },
  },

  'a watcher drains a queue of messages': {
    first: { queue: ['a'] },
    steps: [{ queue: ['b', 'c'] }, { queue: [] }, { queue: ['d'] }],
    setup({ read, write }, log) {
      const next = read((state) => state.queue[0])
      const rest = read((state) => state.queue.slice(1))
      watch(
        next,
        (message) => {
          log(message)
          if (message) write({ queue: rest.value })
        },
        { immediate: true },
      )
      return () => h('p', next.value)
    },
  },

  'an effect gives a visitor an id': {
    first: { page: 1 },
    steps: [{ page: 2 }, { id: undefined }, { id: 'known' }],
    setup({ read, write }, log) {
      const id = read((state) => state.id)
      watchEffect(() => {
        log(id.value)
        if (!id.value) write({ id: 'new' })
      })
      return () => h('p', id.value)
    },
  },

  'a sync watcher reads another part, and writes it': {
    first: { price: 1, total: 10 },
    steps: [{ price: 2 }, { total: 0 }, { price: 3, total: 1 }],
    setup({ read, write }, log) {
      const [price, total] = [read((state) => state.price), read((state) => state.total)]
      function onPrice(now) {
        log(now, total.value)
        write({ total: now * 10 })
        log(total.value)
      }
      watch(price, onPrice, { flush: 'sync' })
      return () => h('p', total.value)
    },
  },

  'a page that is kept alive comes back': {
    first: { tab: 'a', a: 1, b: 1 },
    steps: [{ tab: 'b' }, { a: 2 }, { tab: 'a' }, { b: 3, tab: 'b' }],
    setup({ read }, log) {
      const Page = {
        props: ['tab'],
        setup(props) {
          const count = read((state) => state[props.tab])
          onActivated(() => log(props.tab, count.value))
          return () => h('p', count.value)
        },
      }
      const tab = read((state) => state.tab)
      return () => h(KeepAlive, [h(Page, { key: tab.value, tab: tab.value })])
    },
  },
}

async function run({ first, steps, setup }, createState) {
  const state = createState(first)
  const seen = []
  const log = (...values) => seen.push(values)
  const { container } = render({ setup: () => setup(state, log) })
  for (const step of steps) {
    state.write(step)
    await nextTick()
    seen.push(container.textContent)
  }
  return seen
}

test.each(Object.entries(programs))('%s', async (_, program) => {
  const wanted = await run(program, onPlainRef)
  expect(wanted.length).toBeGreaterThan(program.steps.length)
  expect(await run(program, onCookie)).toEqual(wanted)
})

test("a component renders again once its selector's row is back", async () => {
  const { read, write } = onCookie({ rows: [{ qty: 1 }] })
  const errors = []
  function setup() {
    const quantity = read((state) => state.rows[0].qty)
    return () => h('p', quantity.value)
  }
  const errorHandler = (error) => errors.push(error)
  const { container } = render({ setup }, { global: { config: { errorHandler } } })
  for (const rows of [[], [{ qty: 7 }]]) {
    write({ rows })
    await nextTick()
  }
  expect([errors, container.textContent]).toEqual([[expect.any(TypeError)], '7'])
})
