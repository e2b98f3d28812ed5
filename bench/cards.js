// 300 cards each read one JSON cookie, a cart of 25 lines, and look up their own line.
import { useCookies as useVueUse } from '@vueuse/integrations/useCookies'
import { cookies, defineCookie, json } from 'livejar'
import * as inReact from 'livejar/react'
import * as inVue from 'livejar/vue'
import { createElement, useSyncExternalStore } from 'react'
import * as reactCookie from 'react-cookie'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import UniversalCookie from 'universal-cookie'
import { createApp, h, nextTick, ref } from 'vue'
import { z } from 'zod'

/** The line that changes is the first, and only the first card shows it. */
const IDS = Array.from({ length: 300 }, (_, index) => index && 1 + ((index - 1) % 24))
const schema = z.array(z.object({ id: z.number(), qty: z.number(), gift: z.boolean() }))

/** A cart whose first line has this quantity. */
export const cartWith = (qty) => IDS.slice(0, 25).map((id) => ({ id, qty: id || qty, gift: false }))
export const cartCookie = defineCookie('cart', { codec: json() })

const quantity = (cart, id) => `${cart.find((line) => line.id === id).qty}`

function reactCards(host, onRender, { useCart, useQuantity, set, wrap = (tree) => tree }) {
  useQuantity ??= (id) => quantity(useCart(), id)
  const Card = ({ id }) => (onRender(), createElement('span', null, useQuantity(id)))
  const cards = IDS.map((id, key) => createElement(Card, { id, key }))
  const root = createRoot(host)
  flushSync(() => root.render(wrap(createElement('div', null, cards))))
  return { write: (cart) => flushSync(() => set(cart)), unmount: () => root.unmount() }
}

function vueCards(host, onRender, { useCart, useQuantity, set }) {
  useQuantity ??= (id) => {
    const get = useCart()
    return () => quantity(get(), id)
  }
  const Card = {
    props: ['id'],
    setup({ id }) {
      const get = useQuantity(id)
      return () => (onRender(), h('span', get()))
    },
  }
  const app = createApp(() =>
    h(
      'div',
      IDS.map((id, key) => h(Card, { id, key })),
    ),
  )
  app.mount(host)
  return { write: (cart) => (set(cart), nextTick()), unmount: () => app.unmount() }
}

/** The contenders, by framework. The peers have no schemas, so they never run one. */
export function cardLists(withSchema) {
  const cookie = defineCookie('cart', { codec: json(withSchema ? schema : undefined) })
  const set = (cart) => cookies.set(cookie, cart)
  const react = (prepare) => (host, onRender) => reactCards(host, onRender, prepare())
  const vue = (prepare) => (host, onRender) => vueCards(host, onRender, prepare())
  return {
    react: {
      useCookieValue: react(() => ({
        useQuantity: (id) => inReact.useCookieValue(cookie, (cart) => quantity(cart, id)),
        set,
      })),
      useCookie: react(() => ({ useCart: () => inReact.useCookie(cookie)[0], set })),
      useCookies: react(() => ({ useCart: () => inReact.useCookies([cookie])[0].cart, set })),
      peer: react(() => {
        const shared = new reactCookie.Cookies(null, { path: '/' })
        return {
          useCart: () => reactCookie.useCookies(['cart'])[0].cart,
          set: (cart) => shared.set('cart', cart),
          wrap: (tree) => createElement(reactCookie.CookiesProvider, { cookies: shared }, tree),
        }
      }),
      memory: react(() => {
        let value = cartWith(1)
        const listeners = new Set()
        const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener))
        return {
          useCart: () => useSyncExternalStore(subscribe, () => value),
          set: (cart) => ((value = cart), listeners.forEach((listener) => listener())),
        }
      }),
    },
    vue: {
      useCookieValue: vue(() => ({
        useQuantity(id) {
          const text = inVue.useCookieValue(cookie, (cart) => quantity(cart, id))
          return () => text.value
        },
        set,
      })),
      useCookie: vue(() => ({
        useCart() {
          const cart = inVue.useCookie(cookie)
          return () => cart.value
        },
        set,
      })),
      useCookies: vue(() => ({
        useCart() {
          const record = inVue.useCookies([cookie]).cookies
          return () => record.cart
        },
        set,
      })),
      peer: vue(() => {
        const shared = new UniversalCookie(null, { path: '/' })
        return {
          useCart() {
            const { get } = useVueUse(['cart'], {}, shared)
            return () => get('cart')
          },
          set: (cart) => shared.set('cart', cart),
        }
      }),
      memory: vue(() => {
        const value = ref(cartWith(1))
        return { useCart: () => () => value.value, set: (cart) => (value.value = cart) }
      }),
    },
  }
}
