import { createStore } from 'jotai'
import { cookies } from 'livejar'
import { expect, test } from 'vitest'
import { searchAtom } from './jotai.ts'

test("the manual's atom stores its value, and follows the cookie", () => {
  const store = createStore()
  const stop = store.sub(searchAtom, () => {})
  store.set(searchAtom, { query: 'shoes' })
  expect(cookies.get('search')).toBe('{"query":"shoes"}')
  cookies.set('search', '{"query":"hats"}')
  expect(store.get(searchAtom)).toEqual({ query: 'hats' })
  cookies.remove('search')
  expect(store.get(searchAtom)).toEqual({ query: '' })
  stop()
})
