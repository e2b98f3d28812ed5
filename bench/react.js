// Each contender gives a component that shows one cookie, a way to write one, and any provider.
import { cookies } from 'livejar'
import { useCookie } from 'livejar/react'
import * as dropIn from 'livejar/react-cookie'
import { createElement, useState, useSyncExternalStore } from 'react'
import * as reactCookie from 'react-cookie'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createCells } from './workload.js'

const readCookies = () => document.cookie

function contender(prepare) {
  return (host, names) => {
    const { useValue, set, wrap = (tree) => tree } = prepare()
    const Item = ({ name }) => createElement('span', null, useValue(name))
    const items = names.map((name, key) => createElement(Item, { name, key }))
    const root = createRoot(host)
    flushSync(() => root.render(wrap(createElement('div', null, items))))
    return {
      write: (name, value) => flushSync(() => set(name, value)),
      unmount: () => root.unmount(),
    }
  }
}

const reactCookieOf = ({ Cookies, CookiesProvider, useCookies }) =>
  contender(() => {
    const shared = new Cookies(null, { path: '/' })
    return {
      useValue: (name) => useCookies([name])[0][name],
      set: (name, value) => shared.set(name, value),
      wrap: (tree) => createElement(CookiesProvider, { cookies: shared }, tree),
    }
  })

export const react = {
  livejar: contender(() => ({ useValue: (name) => useCookie(name)[0], set: cookies.set })),
  peer: reactCookieOf(reactCookie),
  limit: contender(() => {
    const { cells, set } = createCells((value) => {
      const listeners = new Set()
      return {
        get: () => value,
        subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
        set: (next) => ((value = next), listeners.forEach((listener) => listener())),
      }
    })
    const useValue = (name) =>
      useState(readCookies)[0] && useSyncExternalStore(cells[name].subscribe, cells[name].get)
    return { useValue, set }
  }),
}

export const reactDropIn = { livejar: reactCookieOf(dropIn), peer: react.peer }
