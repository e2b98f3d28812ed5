// An app holds, moves and edits the objects of two cookies. They must store what two plain refs end with.
import fc from 'fast-check'
import { cookies, defineCookie, json } from 'livejar'
import { useCookie, useCookieDraft } from 'livejar/vue'
import { expect, test, vi } from 'vitest'
import { effectScope, nextTick, ref } from 'vue'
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

resetPageAfterEach()

const start = () => ({ rows: threeRows(), form: rowOf(0) })
const START = start()
const stateCookie = defineCookie('state', { codec: json(), default: start })
const savedCookie = defineCookie('saved', { codec: json(), default: () => [] })

const pick = (list, index) => list[index % list.length]
const partsOf = ({ form, rows }) => [form, ...rows].flatMap((row) => [row, row.tags])
const edit = (part, id) => (Array.isArray(part) ? part.push(id) : (part.note = id))

const OWN_STEPS = {
  hold: ({ state, held }, { at }) => held.push(pick(partsOf(state.value), at)),
  editHeld: ({ held }, { at, id }) => held.length && edit(pick(held, at), id),
  editAllHeld: ({ held }, { id }) => held.forEach((part) => edit(part, id)),
  edit: ({ state }, { at, id }) => edit(pick(partsOf(state.value), at), id),
  sort: ({ state }, { at }) =>
    state.value.rows.sort((a, b) => ((a.id * at) % 7) - ((b.id * at) % 7)),
  putInField: ({ state }, { at }) => (state.value.picked = pick(partsOf(state.value), at)),
  assignTwice: ({ state }, { at }) =>
    (state.value = { ...state.value, picked: pick(partsOf(state.value), at) }),
  putInOtherCookie: ({ state, saved }, { at }) => saved.value.push(pick(partsOf(state.value), at)),
  assignEqual: ({ state }) => (state.value = clone(state.value)),
  assignEqualPart({ state }, { at }) {
    const key = pick(Object.keys(state.value), at)
    state.value = { ...state.value, [key]: clone(state.value[key]) }
  },
  assignFiltered: ({ state }, step) =>
    (state.value = { ...state.value, rows: ROW_CHANGES.remove(state.value.rows, step) }),
  reset: ({ reset }) => reset(),
  // A plain ref would edit the constant, so it gets a fresh object.
  assignConstant: ({ state, isPlain, held }) => {
    held.length = 0
    state.value = isPlain ? start() : START
  },
  editRawRow({ state }, { id }) {
    const row = rowOf(id)
    state.value.rows.push(row)
    row.tags.push('raw')
  },
  editRawField: ({ state }, { id }) => (state.value[`list${id}`] ??= []).push({ raw: id }),
}

test.each([
  ['useCookie', useCookie],
  ['useCookieDraft', (cookie) => useCookieDraft(cookie).draft],
])('%s stores what a plain ref holds', async (_, use) => {
  // Some held parts have been replaced from elsewhere, and their edit rightly gets a warning.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const steps = stepsOf([...Object.keys(OWN_STEPS), ...Object.keys(ROW_CHANGES)])
  await fc.assert(
    fc.asyncProperty(steps, async (steps) => {
      const scope = effectScope()
      const [state, saved] = scope.run(() => [use(stateCookie), use(savedCookie)])
      const live = { state, saved, held: [], reset: () => (state.value = null) }
      const plain = { state: ref(start()), saved: ref([]), held: [], isPlain: true }
      plain.reset = () => (plain.state.value = start())
      try {
        for (const step of steps) {
          if (step.kind in OWN_STEPS) {
            for (const app of [plain, live]) OWN_STEPS[step.kind](app, step)
          } else {
            const rows = ROW_CHANGES[step.kind](plain.state.value.rows, step)
            plain.state.value = { ...plain.state.value, rows }
            writeElsewhere('state', plain.state.value)
          }
          await nextTick()
          const wanted = [plain.state, plain.saved].map(({ value }) => JSON.stringify(value))
          expect([stateCookie, savedCookie].map(storedText)).toEqual(wanted)
          expect([state, saved].map(({ value }) => JSON.stringify(value))).toEqual(wanted)
        }
      } finally {
        scope.stop()
        cookies.clear()
      }
    }),
  )
})
