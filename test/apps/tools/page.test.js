// What the Testing page says in words.
/* global document */
import { act, renderHook } from '@testing-library/react'
import { cookies, createMemoryJar } from 'livejar'
import { useCookie } from 'livejar/react'
import * as inVue from 'livejar/vue'
import { afterEach, expect, test } from 'vitest'
import { createApp } from 'vue'

afterEach(() => cookies.clear())

test('with no provider, a hook shows document.cookie after a refresh', () => {
  const { result } = renderHook(() => useCookie('lang'))
  document.cookie = 'lang=fr; Path=/'
  act(() => cookies.refresh())
  expect(result.current[0]).toBe('fr')
})

test('the next test has no cookie', () => expect(document.cookie).toBe(''))

test('Vue takes a memory jar from its plugin', () => {
  const jar = createMemoryJar({ lang: 'en' })
  const root = document.createElement('div')
  const setup =
    (_, __, lang = inVue.useCookie('lang')) =>
    () =>
      lang.value
  createApp({ setup }).use(inVue.createCookies({ jar })).mount(root)
  expect(root.textContent).toBe('en')
})
