import { act, cleanup, render } from '@testing-library/react'
import { cookies, createMemoryJar, defineCookie, json } from 'livejar'
import { CookiesProvider, useCookie, useCookieDraft, useCookies } from 'livejar/react'
import { memo, useEffect, useState } from 'react'
import { afterEach, expect, test } from 'vitest'
import { partAt, PATHS, untouchedSuite } from '../../test/suites/untouchedSuite.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
afterEach(cleanup)

const hooks = {
  state: function usePlain(cookie) {
    return useState(cookie.default)
  },
  // With an inline codec, which is new in each render.
  useCookie: function useOne(cookie, isInline = true) {
    return useCookie(cookie, isInline ? { codec: { ...cookie.codec } } : undefined)
  },
  useCookieDraft: function useDraft(cookie) {
    return useCookieDraft(cookie)
  },
  useCookies: function useListed(cookie) {
    const [values, set] = useCookies([cookie])
    const value = values[cookie.name]
    return [value, (next) => set(cookie, typeof next === 'function' ? next(value) : next)]
  },
}

const Row = memo(function Row({ path, part, runs }) {
  runs.push(`row ${path}`)
  useEffect(() => void runs.push(`effect ${path}`), [path, part, runs])
})

function mount(hook, cookie, { isInline } = {}) {
  const [runs, useValue] = [[], hooks[hook]]
  let result
  function Probe({ cookie }) {
    result = useValue(cookie, isInline)
    return [[], ...PATHS].map((path, index) => (
      <Row key={index} path={`${path}`} part={partAt(result[0], path)} runs={runs} />
    ))
  }
  const view = render(<Probe cookie={cookie} />)
  const [value, set] = [() => result[0], (next) => result[1](next)]
  const rerender = (cookie) => view.rerender(<Probe cookie={cookie} />)
  return { runs, value, raw: value, set, update: set, rerender }
}

untouchedSuite({ mount, settle: (action) => act(async () => void (await action())), cleanup })

const search = defineCookie('search', { codec: json(), default: { filters: ['a'], page: 1 } })

test('a list that is changed in place is news once stored, and is put right if not', () => {
  const probe = mount('useCookie', search)
  const { filters } = probe.value()
  filters.push('b')
  act(() => void probe.set({ filters, page: 1 }))
  expect(probe.value().filters).not.toBe(filters)
  probe.value().filters.push('never stored')
  act(() => void cookies.set(search, { filters, page: 2 }))
  expect(probe.value()).toEqual({ filters: ['a', 'b'], page: 2 })
})

test.each(['useCookie', 'useCookieDraft', 'useCookies'])('%s keeps nothing across jars', (hook) => {
  const [seen, useValue] = [new Set(), hooks[hook]]
  const Probe = () => void seen.add(useValue(search)[0].filters)
  const tree = () => (
    <CookiesProvider jar={createMemoryJar()}>
      <Probe />
    </CookiesProvider>
  )
  render(tree()).rerender(tree())
  expect(seen.size).toBe(2)
})
