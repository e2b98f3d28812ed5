// Programs that hold a row of a long list while that is rearranged elsewhere. Each must see and store what it
// does on plain state.
import { renderHook, act } from '@testing-library/react'
import { cookies, defineCookie, json } from 'livejar'
import * as inReact from 'livejar/react'
import * as inVue from 'livejar/vue'
import { useState } from 'react'
import { describe, expect, test } from 'vitest'
import { nextTick, ref, watch } from 'vue'
import { resetPageAfterEach } from '../helpers/page.ts'
import { inScope } from '../helpers/vueScope.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
resetPageAfterEach()

const createRows = () => Array.from({ length: 7 }, (_, id) => ({ id, tags: [] }))
const rows = defineCookie('rows', { codec: json() })

describe.each([
  ['reversed', (list) => [...list].reverse()],
  ['rotated', (list) => [...list.slice(3), ...list.slice(0, 3)]],
  ['filtered and reversed', (list) => list.filter(({ id }) => id % 2).reverse()],
  [
    'edited and reversed',
    (list) => list.map((row) => (row.id ? row : { ...row, done: true })).reverse(),
  ],
])('a list is %s', (_, rearrange) => {
  const rearrangeCookie = () => cookies.set(rows, rearrange(cookies.get(rows)))

  test('in Vue, a held row is watched and edited', async (context) => {
    async function run(list, change) {
      const held = list.value[1]
      let runs = 0
      inScope(context, () => watch(held, () => runs++))
      change()
      await nextTick()
      held.tags.push('work')
      await nextTick()
      return [runs, list.value.indexOf(held)]
    }
    cookies.set(rows, createRows())
    const [stored, plain] = [inScope(context, () => inVue.useCookie(rows)), ref(createRows())]
    expect(await run(stored, rearrangeCookie)).toEqual(
      await run(plain, () => (plain.value = rearrange(plain.value))),
    )
    expect(cookies.get(rows)).toEqual(plain.value)
  })

  test('in React, a held row is removed by identity', () => {
    function run(useList, change) {
      const { result, unmount } = renderHook(useList)
      const [[, held], set] = result.current
      act(() => void change(set))
      act(() => void set((list) => list.filter((row) => row !== held)))
      unmount()
      return result.current[0]
    }
    cookies.set(rows, createRows())
    const plain = run(
      () => useState(createRows),
      (set) => set(rearrange),
    )
    expect([run(() => inReact.useCookie(rows), rearrangeCookie), cookies.get(rows)]).toEqual([
      plain,
      plain,
    ])
  })
})
