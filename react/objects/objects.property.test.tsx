// An app holds rows, and finds them again with ===. Its cookies must store what useState ends with.
import { act, cleanup, render, renderHook } from '@testing-library/react'
import fc from 'fast-check'
import { cookies, defineCookie, json } from 'livejar'
import { useCookie, useCookieDraft } from 'livejar/react'
import { memo, useState } from 'react'
import { expect, test } from 'vitest'
import { resetPageAfterEach } from '../../test/helpers/page.ts'
import {
  clone,
  ROW_CHANGES,
  rowOf,
  stepsOf,
  storedText,
  threeRows,
  writeElsewhere,
} from '../../test/helpers/rows.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
resetPageAfterEach()

const rowsCookie = defineCookie('rows', { codec: json(), default: threeRows })
const savedCookie = defineCookie('saved', { codec: json(), default: () => [] })

const pick = (list, index) => list[index % list.length]
const withTag = (row, id) => ({ ...row, tags: [...row.tags, id] })
const tagRow = (chosen, id) => (last) =>
  last.map((row) => (row === chosen ? withTag(row, id) : row))

const OWN_STEPS = {
  hold: ({ rows, held }, { at }) => held.push(pick(rows, at)),
  removeHeld: ({ set, held }, { at }) =>
    set((last) => last.filter((row) => row !== pick(held, at))),
  removeAllHeld({ set, held }) {
    for (const one of held) set((last) => last.filter((row) => row !== one))
  },
  tagHeld: ({ set, held }, { at, id }) => set(tagRow(pick(held, at), id)),
  addEqualRow: ({ set, rows }, { at, to }) =>
    set((last) => last.toSpliced(to % last.length, 0, clone(pick(rows, at)))),
  putInOtherCookie: ({ save, rows }, { at }) => save((last) => [...last, pick(rows, at)]),
  // A cookie keeps the equal rows here, where useState has new ones, so none is held across this.
  assignEqual({ set, rows, held }) {
    held.length = 0
    set(clone(rows))
  },
  // useState would leave a memoized row stale, so it gets the same change without the mutation.
  mutate({ set, rows, isPlain }, { at, id }) {
    const chosen = pick(rows, at)
    if (isPlain) return set(tagRow(chosen, id))
    set((last) => {
      last[last.indexOf(chosen)].tags.push(id)
      return last
    })
  },
  // A listener answers the write with another, past the hook.
  answered({ set, rows, isPlain }, { at, id }) {
    const answer = (last) => [...last, rowOf(id)]
    const stop = cookies.subscribe(rowsCookie, ({ value }) => {
      stop()
      cookies.set(rowsCookie, answer(value))
    })
    set(tagRow(pick(rows, at), id))
    stop()
    if (isPlain) set(answer)
  },
  // The setter of a component that has gone must start from the cookie, and not from its last render.
  addAfterUnmount: ({ setOfGone }, { id }) => setOfGone((last) => [...last, rowOf(id)]),
  spliceInPlace: ({ set, rows }, { at }) =>
    set((last) => {
      last.splice(last.indexOf(pick(rows, at)), 1)
      return [...last]
    }),
}

const ELSEWHERE = {
  ...ROW_CHANGES,
  tagElsewhere: (rows, { at, id }) => tagRow(pick(rows, at), id)(rows),
}

const Row = memo(({ row }) => <li>{JSON.stringify(row)}</li>)

function mount(useValue, useSaved, isPlain) {
  const app = { held: [], isPlain }
  function List() {
    const [[rows, set], [saved, save]] = [useValue(rowsCookie), useSaved(savedCookie)]
    Object.assign(app, { rows, set, saved, save })
    return [...rows, ...saved].map((row, index) => <Row key={index} row={row} />)
  }
  const gone = renderHook(() => useValue(rowsCookie))
  gone.unmount()
  const { container } = render(<List />)
  return Object.assign(app, {
    view: container,
    setOfGone: isPlain ? app.set : gone.result.current[1],
  })
}

const usePlain = (cookie) => useState(() => cookie.default)
const hasEqualRows = (rows) => new Set(rows.map((row) => JSON.stringify(row))).size < rows.length

test.each([
  ['useCookie', useCookie],
  ['useCookieDraft', useCookieDraft],
])('%s stores what useState holds', (_, useValue) => {
  const steps = stepsOf([...Object.keys(OWN_STEPS), ...Object.keys(ELSEWHERE)])
  fc.assert(
    fc.property(steps, (steps) => {
      const [plain, live] = [mount(usePlain, usePlain, true), mount(useValue, useCookie, false)]
      try {
        for (const step of steps) {
          if (!plain.rows.length) return
          if (step.kind in OWN_STEPS) {
            for (const app of [plain, live]) act(() => void OWN_STEPS[step.kind](app, step))
          } else if (!hasEqualRows(plain.rows)) {
            // A text cannot say which of two equal rows another tab has meant.
            const rows = ELSEWHERE[step.kind](plain.rows, step)
            act(() => plain.set(rows))
            act(() => writeElsewhere('rows', rows))
          }
          const wanted = [plain.rows, plain.saved].map((value) => JSON.stringify(value))
          expect([rowsCookie, savedCookie].map(storedText)).toEqual(wanted)
          expect(live.view.innerHTML).toBe(plain.view.innerHTML)
        }
      } finally {
        cleanup()
        cookies.clear()
      }
    }),
  )
})
