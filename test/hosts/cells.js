// The cells of the host suite, and the plain model that judges what a visitor holds after each.
import { START, writesOf } from './play.js'

export const PLACES = ['before', 'handler', 'after']
export const ENDINGS = ['body', 'response', 'redirect', 'error', '404', 'stream']

/** Every cell with a jar in it: one writer or two in order, and how the request ends. */
export function cellsOf({ places = PLACES, endings = ENDINGS }) {
  return endings.flatMap((ending) => {
    const writers = places.flatMap((place) =>
      (place === 'handler' && ending === 'response'
        ? ['jar', 'host', 'response']
        : ['jar', 'host']
      ).map((by) => ({ place, by })),
    )
    const pairs = writers.flatMap((first) =>
      writers
        .filter(({ place }) => PLACES.indexOf(place) >= PLACES.indexOf(first.place))
        // A returned Response is the last thing that its handler makes.
        .filter(({ place }) => first.by !== 'response' || place !== 'handler')
        .map((second) => [first, second]),
    )
    const late = ending === 'stream' ? [[{ place: 'streaming', by: 'jar' }]] : []
    return [...writers.map((writer) => [writer]), ...pairs, ...late]
      .filter((writers) => writers.some(({ by }) => by === 'jar'))
      .map((writers) => ({ writers, ending }))
  })
}

/** As in `before jar, handler host: redirect`. A host's limits are patterns of these. */
export const nameOf = ({ writers, ending }) =>
  `${writers.map(({ place, by }) => `${place} ${by}`).join(', ')}: ${ending}`

/** The same steps through the host's own call. */
export const baselineOf = ({ writers, ending }) => ({
  writers: writers.map(({ place, by }) => ({ place, by: by === 'jar' ? 'host' : by })),
  ending,
})

const writesTo = (name, { writers, reports }) =>
  writers.map(({ by }, turn) => ({
    by,
    value: writesOf(turn, by)[name],
    succeeded: reports[turn].outcomes[name] === true,
  }))

/** A forwarded value must keep its bytes. Any other may be escaped. */
function holds({ held }, name, value) {
  if (held[name] === undefined) return value === null
  return value === (name === 'forwarded' ? held[name] : decodeURIComponent(held[name]))
}

const NAMES = Object.keys(writesOf(0))
const lastArrived = (name, run) => holds(run, name, writesTo(name, run).at(-1).value)

/**
 * For each rule that a cell can show, the names on which a run breaks it. `baseline` is the cell
 * through the host's own call, and `firstAlone` its first writer so.
 */
export const RULES = {
  Parity: (run, { baseline }) =>
    NAMES.filter((name) => lastArrived(name, baseline) && !lastArrived(name, run)),

  'No false success': (run) =>
    NAMES.filter((name) => {
      const writes = writesTo(name, run).filter(({ succeeded }) => succeeded)
      const last = writes.at(-1)
      if (last?.by === 'jar') return !holds(run, name, last.value)
      // What the host makes of its own later write is its affair, unless both are lost.
      return writes.some(({ by }) => by === 'jar') && holds(run, name, START[name] ?? null)
    }),

  'One view': (run, { firstAlone }) =>
    NAMES.filter((name) => {
      const [first, second] = writesTo(name, run)
      // A jar need not read a write that the host drops, nor any once the response has gone.
      if (second?.by !== 'jar' || !Object.values(run.reports[1].outcomes).includes(true))
        return false
      if (first.by !== 'jar' && !lastArrived(name, firstAlone)) return false
      const seen = run.reports[1].seen[name] ?? null
      return seen !== (first.succeeded ? first.value : (START[name] ?? null))
    }),
}
