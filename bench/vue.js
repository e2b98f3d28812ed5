// Each contender gives a composable that returns a getter of one cookie, and a way to write one.
import { useCookies } from '@vueuse/integrations/useCookies'
import { cookies } from 'livejar'
import { useCookie, useCookies as useRecord } from 'livejar/vue'
import UniversalCookie from 'universal-cookie'
import { createApp, h, nextTick, ref, shallowRef } from 'vue'
import { createCells } from './workload.js'

function contender(prepare) {
  return (host, names) => {
    const { useGetter, set } = prepare()
    const Item = {
      props: ['name'],
      setup({ name }) {
        const get = useGetter(name)
        return () => h('span', get())
      },
    }
    const app = createApp(() =>
      h(
        'div',
        names.map((name, key) => h(Item, { name, key })),
      ),
    )
    app.mount(host)
    return { write: (name, value) => (set(name, value), nextTick()), unmount: () => app.unmount() }
  }
}

export const vue = {
  livejar: contender(() => ({
    useGetter(name) {
      const cookie = useCookie(name)
      return () => cookie.value
    },
    set: cookies.set,
  })),
  peer: contender(() => {
    const shared = new UniversalCookie(null, { path: '/' })
    return {
      useGetter(name) {
        const { get } = useCookies([name], {}, shared)
        return () => get(name)
      },
      set: (name, value) => shared.set(name, value),
    }
  }),
  limit: contender(() => {
    const { cells, set } = createCells((value) => {
      const cell = shallowRef(value)
      return { get: () => cell.value, set: (next) => (cell.value = next) }
    })
    return { useGetter: (name) => document.cookie && cells[name].get, set }
  }),
}

const listOf = (useGetter) => (host, name) => {
  const renders = ref(0)
  const app = createApp({
    setup() {
      const get = useGetter(name)
      const row = (_, key) => h('span', { key }, get())
      return () => h('div', { title: renders.value }, Array.from({ length: 2000 }, row))
    },
  })
  app.mount(host)
  return { render: () => (renders.value++, nextTick()), unmount: () => app.unmount() }
}

/** One component with 2,000 rows, each of which reads the cookie. */
export const vueLists = {
  ref: listOf((name) => {
    const cookie = useCookie(name)
    return () => cookie.value
  }),
  record: listOf((name) => {
    const record = useRecord([name]).cookies
    return () => record[name]
  }),
  plain: listOf((name) => {
    const plain = ref(cookies.get(name))
    return () => plain.value
  }),
}
