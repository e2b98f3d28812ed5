// 20 components read one cookie that holds a long list of small items, and other code reverses it.
import { useCookies as useVueUse } from '@vueuse/integrations/useCookies'
import { cookies, defineCookie, json, rawEncoding } from 'livejar'
import { useCookie } from 'livejar/react'
import { useCookie as useCookieRef } from 'livejar/vue'
import { createElement } from 'react'
import { CookiesProvider, useCookies } from 'react-cookie'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import UniversalCookie from 'universal-cookie'
import { createApp, h, nextTick } from 'vue'

// With percent-escapes, 400 items would not fit in a cookie.
export const listCookie = defineCookie('list', { codec: json(), encoding: rawEncoding })
export const itemsUpTo = (length) => Array.from({ length }, (_, id) => [id])

const KEYS = [...Array(20).keys()]
const setOwn = (list) => cookies.set(listCookie, list)
const peerJar = () => new UniversalCookie(null, { path: '/', encode: String })

function inReact(host, useList, set, wrap = (tree) => tree) {
  const First = () => createElement('span', null, `${useList()[0]}`)
  const root = createRoot(host)
  flushSync(() => root.render(wrap(KEYS.map((key) => createElement(First, { key })))))
  return { write: (list) => flushSync(() => set(list)), unmount: () => root.unmount() }
}

function inVue(host, useList, set) {
  const First = {
    setup() {
      const get = useList()
      return () => h('span', `${get()[0]}`)
    },
  }
  const app = createApp(() => KEYS.map((key) => h(First, { key })))
  app.mount(host)
  return { write: (list) => (set(list), nextTick()), unmount: () => app.unmount() }
}

export const reversedLists = {
  react: {
    livejar: (host) => inReact(host, () => useCookie(listCookie)[0], setOwn),
    peer(host) {
      const jar = peerJar()
      const wrap = (tree) => createElement(CookiesProvider, { cookies: jar }, tree)
      return inReact(
        host,
        () => useCookies(['list'])[0].list,
        (list) => jar.set('list', list),
        wrap,
      )
    },
  },
  vue: {
    livejar(host) {
      function useList() {
        const list = useCookieRef(listCookie)
        return () => list.value
      }
      return inVue(host, useList, setOwn)
    },
    peer(host) {
      const jar = peerJar()
      function useList() {
        const { get } = useVueUse(['list'], {}, jar)
        return () => get('list')
      }
      return inVue(host, useList, (list) => jar.set('list', list))
    },
  },
}
