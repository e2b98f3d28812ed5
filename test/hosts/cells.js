// The cells of the host suite, and the plain model that judges what a visitor holds after each.
import { START, writesOf } from './play.js'

export const PLACES = ['before', 'handler', 'after']
/** How a request can end in a host that takes no Fetch Response, and in one that does. */
export const NODE_ENDINGS = ['body', 'redirect', 'error', '404', 'stream']
export const ENDINGS = [...NODE_ENDINGS, 'response', 'fetched']

/**
 * Every cell with a jar in it: a reader, one writer or two in order, and how the request ends.
 * `isBrief` keeps the pairs only for the two plainest endings.
 */
export function cellsOf({ places = PLACES, endings = ENDINGS }, isBrief) {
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
    const readers = places.map((place) => [{ place, by: 'reader' }])
    const hasPairs = isBrief ? ending === 'body' || ending === 'response' : ending !== 'fetched'
    return [...writers.map((writer) => [writer]), ...(hasPairs ? pairs : []), ...late]
      .filter((writers) => writers.some(({ by }) => by === 'jar'))
      .concat(readers)
      .map((writers) => ({ writers, ending }))
  })
}

/** As in `before jar, handler host: redirect`. A host's limits are patterns of these. */
export const nameOf = ({ writers, ending }) =>
  `${writers.map(({ place, by }) => `${place} ${by}`).join(', ')}: ${ending}`

/** The same steps through the host's own call. */
export const baselineOf = ({ writers, ending }) => ({
  writers: writers.map(({ place, by }) => ({
    place,
    by: { jar: 'host', reader: 'nobody' }[by] ?? by,
  })),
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

const isRead = ({ writers }) => writers[0].by === 'reader'
const namesIn = (run) => (isRead(run) ? [] : Object.keys(writesOf(0)))
const lastArrived = (name, run) =>
  holds(run, name, writesTo(name, run).findLast(({ value }) => value !== undefined).value)

/**
 * For each rule that a cell can show, the cookies or the parts of the response on which a run breaks it. `baseline` is the cell
 * through the host's own call, and `firstAlone` its first writer so.
 */
export const RULES = {
  Parity: (run, { baseline }) =>
    namesIn(run).filter((name) => lastArrived(name, baseline) && !lastArrived(name, run)),

  'No false success': (run) =>
    namesIn(run).filter((name) => {
      const writes = writesTo(name, run).filter(({ succeeded }) => succeeded)
      const last = writes.at(-1)
      if (last?.by === 'jar') return !holds(run, name, last.value)
      // What the host makes of its own later write is its affair, unless both are lost.
      return writes.some(({ by }) => by === 'jar') && holds(run, name, START[name] ?? null)
    }),

  'One view': (run, { firstAlone }) =>
    namesIn(run).filter((name) => {
      const [first, second] = writesTo(name, run)
      // A jar need not read a write that the host drops, nor any once the response has gone.
      if (second?.by !== 'jar' || !Object.values(run.reports[1].outcomes).includes(true))
        return false
      if (first.by !== 'jar' && !lastArrived(name, firstAlone)) return false
      const seen = run.reports[1].seen[name] ?? null
      return seen !== (first.succeeded ? first.value : (START[name] ?? null))
    }),

  'Only cookies': (run, { baseline }) =>
    differences(run.parts, baseline.parts).filter(
      (part) => (part !== 'set-cookie' || isRead(run)) && !baseline.unsteady?.includes(part),
    ),
}

export const differences = (one, other) =>
  Object.keys({ ...one, ...other }).filter((part) => one[part] !== other[part])
