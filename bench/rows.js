// One cookie holds 50 rows, each a memoized component. Each contender gives the rows and a setter.
import { useCookies as useVueUse } from '@vueuse/integrations/useCookies'
import { defineCookie, json } from 'livejar'
import { useCookie } from 'livejar/react'
import { useCookie as useCookieRef } from 'livejar/vue'
import { createElement, memo } from 'react'
import { CookiesProvider, useCookies } from 'react-cookie'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createApp, h, nextTick } from 'vue'

export const rowsCookie = defineCookie('rows', { codec: json() })
export const firstRows = Array.from({ length: 50 }, (_, id) => ({ id, text: 'new' }))

const withText = (rows, text) => rows.map((row) => (row.id ? row : { ...row, text }))

const inReact =
  (useRows, wrap = (list) => list) =>
  (host, onRender) => {
    let edit
    const Row = memo(({ row }) => (onRender(), createElement('span', null, row.text)))
    function List() {
      const [rows, set] = useRows()
      edit = (text) => set(withText(rows, text))
      return rows.map((row) => createElement(Row, { row, key: row.id }))
    }
    const root = createRoot(host)
    flushSync(() => root.render(wrap(createElement(List))))
    return { edit: (text) => flushSync(() => edit(text)), unmount: () => root.unmount() }
  }

const inVue = (useRows) => (host, onRender) => {
  let edit
  const Row = { props: ['row'], render: ({ row }) => (onRender(), h('span', row.text)) }
  const app = createApp({
    setup() {
      const [get, set] = useRows()
      edit = (text) => set(withText(get(), text))
      return () => get().map((row) => h(Row, { row, key: row.id }))
    },
  })
  app.mount(host)
  return { edit: (text) => (edit(text), nextTick()), unmount: () => app.unmount() }
}

export const rowLists = {
  react: {
    livejar: inReact(() => useCookie(rowsCookie)),
    peer: inReact(
      () => {
        const [{ rows }, set] = useCookies(['rows'])
        return [rows, (next) => set('rows', next, { path: '/' })]
      },
      (list) => createElement(CookiesProvider, null, list),
    ),
  },
  vue: {
    livejar: inVue(() => {
      const rows = useCookieRef(rowsCookie)
      return [() => rows.value, (next) => (rows.value = next)]
    }),
    peer: inVue(() => {
      const { get, set } = useVueUse(['rows'])
      return [() => get('rows'), (next) => set('rows', next, { path: '/' })]
    }),
  },
}
