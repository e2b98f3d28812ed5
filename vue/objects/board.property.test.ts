// An app holds the cards of a board, while pages come and go, other tabs change its columns and a listener
// answers its writes. The cookie must store what a plain ref ends with.
import fc from 'fast-check'
import { cookies, defineCookie, json } from 'livejar'
import { useCookie, useCookieDraft } from 'livejar/vue'
import { describe, expect, test, vi } from 'vitest'
import { effectScope, nextTick, ref } from 'vue'
import { resetPageAfterEach } from '../../test/helpers/page.ts'
import { ROW_CHANGES, rowOf, stepsOf, storedText, writeElsewhere } from '../../test/helpers/rows.ts'

resetPageAfterEach()

const start = () => ({
  columns: [
    { name: 'open', cards: [1, 2, 3].map(rowOf) },
    { name: 'done', cards: [4, 5].map(rowOf) },
  ],
})
const board = defineCookie('board', { codec: json(), default: start })

const pick = (list, index) => list[index % list.length]
const cardsOf = ({ state }) => state.value.columns.flatMap(({ cards }) => cards)

/** Each card has one holder. A card that another ref has changed is a new object, as the manual says. */
function hold(app, { at }) {
  const card = pick(cardsOf(app), at)
  if (card && !app.held.some(({ id }) => id === card.id)) app.held.push(card)
}

const STEPS = {
  hold,
  editHeld: ({ held }, { at, id }) => pick(held, at)?.tags.push(id),
  editAllHeld: ({ held }, { id }) => held.forEach((card) => (card.note = id)),
  add: ({ state }, { at, id }) => pick(state.value.columns, at).cards.push(rowOf(id)),
  leavePage: (app) => app.openPage(),
  answerAdd(app, step) {
    app.answering({ answer: step.id }, () => STEPS.add(app, step))
  },
}

const runs = {
  'a page is left while its cards are held': ['leavePage'],
  'a column changes elsewhere': Object.keys(ROW_CHANGES),
  'a listener answers a write': ['answerAdd'],
}
runs['all of those happen'] = Object.values(runs).flat()

function onPlainRef() {
  const state = ref(start())
  const answering = (fields, write) => (write(), Object.assign(state.value, fields))
  return { state, held: [], openPage() {}, answering }
}

function onCookie(use) {
  const app = {
    held: [],
    openPage() {
      app.scope?.stop()
      app.scope = effectScope()
      app.state = app.scope.run(() => use(board))
    },
    answering(fields, write) {
      const stop = cookies.subscribe(board, ({ value }) => {
        stop()
        cookies.set(board, { ...value, ...fields })
      })
      write()
    },
  }
  app.openPage()
  return app
}

describe.each([
  ['useCookie', useCookie],
  ['useCookieDraft', (cookie) => useCookieDraft(cookie).draft],
])('%s stores what a plain ref holds', (_, use) => {
  test.each(Object.entries(runs))('where %s', async (_, kinds) => {
    // Some held cards have been removed elsewhere, and their edit rightly gets a warning.
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const steps = stepsOf(['hold', 'hold', 'editHeld', 'editAllHeld', 'add', ...kinds])
    await fc.assert(
      fc.asyncProperty(steps, async (steps) => {
        const [plain, live] = [onPlainRef(), onCookie(use)]
        try {
          for (const step of steps) {
            if (step.kind in STEPS) {
              for (const app of [plain, live]) STEPS[step.kind](app, step)
            } else {
              const column = pick(plain.state.value.columns, step.to)
              column.cards = ROW_CHANGES[step.kind](column.cards, step)
              writeElsewhere('board', plain.state.value)
            }
            await nextTick()
            const wanted = JSON.stringify(plain.state.value)
            expect([storedText(board), JSON.stringify(live.state.value)]).toEqual([wanted, wanted])
          }
        } finally {
          live.scope.stop()
          cookies.clear()
        }
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 2 },
    )
  })
})
