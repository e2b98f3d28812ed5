import fc from 'fast-check'
import { cookies } from 'livejar'

export const rowOf = (id) => ({ id, tags: [] })
export const threeRows = () => [1, 2, 3].map(rowOf)
export const clone = (value) => JSON.parse(JSON.stringify(value))

/** What another tab does to a list. `id` is one that no row has had. */
export const ROW_CHANGES = {
  insert: (rows, { at, id }) => rows.toSpliced(at % (rows.length + 1), 0, rowOf(id)),
  remove: (rows, { at }) => rows.toSpliced(at % rows.length, 1),
  replace: (rows, { at, id }) => rows.toSpliced(at % rows.length, 1, rowOf(id)),
  move(rows, { at, to }) {
    const moved = [...rows]
    moved.splice(to % rows.length, 0, ...moved.splice(at % rows.length, 1))
    return moved
  },
}

/** Up to 14 steps of these kinds, each with two numbers to choose by, and an id of its own. */
export const stepsOf = (kinds) =>
  fc
    .array(fc.record({ kind: fc.constantFrom(...kinds), at: fc.nat(20), to: fc.nat(20) }), {
      maxLength: 14,
      size: 'max',
    })
    .map((steps) => steps.map((step, index) => ({ ...step, id: 10 + index })))

/** Writes as another tab does, past livejar. */
export function writeElsewhere(name, value) {
  document.cookie = `${name}=${encodeURIComponent(JSON.stringify(value))}; Path=/`
  cookies.refresh()
}

/** The cookie's text, or its default's while it is absent. */
export const storedText = (cookie) => cookies.get(cookie.name) ?? JSON.stringify(cookie.default)
