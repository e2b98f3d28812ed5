// Each program must see and store on cookies what it does on plain state. Those listed here see what the
// manual says instead, as plain state has no schema or size limit, and is replaced whole from elsewhere.
import { describe, expect, test, vi } from 'vitest'
import * as react from './react.js'
import * as stores from './stores.js'
import { todo, todos } from './todos.js'
import * as vue from './vue.js'

const tagged = (id) => todo(id, { tags: ['work'] })
const done = (id) => todo(id, { done: true })

const BY_THE_MANUAL = {
  'a reset to a constant leaves the constant alone': {
    DEFAULTS: { size: 1, tags: [] },
    prefs: { size: 1, tags: ['b'] },
  },
  'a new row stays live where a schema adds a field and caps the list': [true, true, true],
  'a held row stays live where a schema drops a row and numbers the rest': {
    held: 'c',
    cart: ['b1', 'c5'],
  },
  'a held row stays itself where a schema sorts the list': {
    held: { id: 'c', score: 11 },
    scores: ['a3', 'b2', 'c11'],
  },
  'a held row is edited after an earlier row is removed elsewhere': {
    list: [tagged(2), todo(3)],
    tags: { runs: 0 },
  },
  'an edit that does not fit is taken back, and held rows stay live': '1:0 2:1 ',
  'typing in a refused draft does not wake the watcher of its Date': { runs: 0 },
  'a row that is pushed to a cookie with a narrower schema keeps its fields': [
    { id: 1, note: 'gift' },
  ],

  'an updater that mutates and does not fit leaves nothing on screen': '1:false 2:false ',
  // The first run has stored a change, so its object is new in the next render.
  'an effect that adds a field in place rests where the schema drops it': 2,
  'an effect that sorts in place rests where the browser declines the write': 1,
  'a selected row of a draft is a new object after it is changed in place': '1,2',
  'a record keeps the rows that a change from elsewhere has only moved': {
    rendered: [1, 2, 3, 1],
    screen: '3:false 1:true 2:false ',
  },
  'a row that holds an instance is new after each change': [
    ['app:b', true],
    ['app:a', true],
  ],
  'an effect on the filters ignores paging, with an inline schema and a Date': {
    searches: 2,
    view: { page: 3, filters: { from: new Date(0).toJSON() } },
  },
  'a list that the render sorts in place shows a new row in its place': '3,2,1',
  'a row that was just added is a copy to the next updater': '1,2',

  'Pinia stores the edit of a held row after an earlier row is removed elsewhere': [
    tagged(2),
    todo(3),
  ],
  'Pinia wakes no watcher of an equal part when a row is ticked elsewhere': {
    tags: 0,
    filters: 0,
    other: 0,
  },
  'Pinia stores the edit of a held card after its column has grown elsewhere': [todo(2), done(1)],
  'Pinia stores the edit of a held part of a row that has a Date': { tags: ['work'], isDate: true },
  'Pinia keeps a dragged card and the selection in step with a change from elsewhere': {
    open: todos(2),
    done: [todo(3), done(1)],
    selected: done(1),
  },
  'Zustand keeps the rows that a change from elsewhere has only moved': {
    calls: 1,
    from: [2, -1, 1],
    same: true,
  },
}

describe.each(Object.entries({ vue, react, stores }))('%s', (_, { programs, run }) => {
  test.each(Object.entries(programs))('%s', async (name, program) => {
    // Some make a write that fails, or an edit that is too late.
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const result = await run(program, 'cookie')
    if (name in BY_THE_MANUAL) expect(result.saw).toEqual(BY_THE_MANUAL[name])
    else expect(result).toEqual(await run(program, 'plain'))
  })
})
