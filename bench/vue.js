// Each contender gives a composable that returns a getter of one cookie, and a way to write one.
import { useCookies } from '@vueuse/integrations/useCookies'
import { cookies } from 'livejar'
import { useCookie } from 'livejar/vue'
import UniversalCookie from 'universal-cookie'
import { createApp, h, nextTick, shallowRef } from 'vue'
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
