// The half of the host suite that runs inside a host. The apps get a copy, so it imports nothing.

/** The cookies that each visitor of a cell starts with. */
export const START = { replaced: 'old', removed: 'old', forwarded: 'old' }

/**
 * What a cell's first or second writer writes, by name: `null` removes. The second undoes what the
 * first did, but for `untouched`, which is lost where a host replaces the earlier lines. A jar's text
 * needs escapes, which the hosts' own calls spell in too many ways.
 */
export function writesOf(turn, by) {
  const text = by === 'jar' ? `turn ${turn}: 100% é` : `turn-${turn}`
  return {
    added: text,
    replaced: turn ? null : text,
    removed: turn ? text : null,
    forwarded: `YWJj+/8=${turn}`,
    ...(turn === 0 && { untouched: text }),
  }
}

const lineOf = (name, value) => `${name}=${value ?? ''}; Path=/${value ? '' : '; Max-Age=0'}`

/** Middleware sets these on every response, and the handler then overrides the first. */
const DEFAULT_HEADERS = { 'cache-control': 'public, s-maxage=600', 'x-default': 'yes' }
export const OWN_HEADERS = { 'cache-control': 'private' }

/** Who may play a turn. A reader is a jar that only reads. */
export const PLAYERS = ['jar', 'host', 'response', 'reader', 'nobody']

/**
 * A plan's `cast` holds all that tells a cell from its baseline, in a fixed length. So the suite can
 * take it out of a page that repeats its URL.
 */
export function planIn(url) {
  const text = new URL(url, 'http://localhost').searchParams.get('plan')
  if (!text) return undefined
  const { cast, places, ...plan } = JSON.parse(text)
  const [, id, players] = /^CAST(\d{5})(\d\d)$/.exec(cast)
  const writers = places.map((place, turn) => ({ place, by: PLAYERS[players[turn]] }))
  return { ...plan, id: Number(id), writers }
}

const tell = ({ collector, id }, news) =>
  fetch(collector, { method: 'POST', body: JSON.stringify({ id, ...news }) }).then((r) => r.text())

function outcomeOf(write) {
  try {
    return write()
  } catch (error) {
    return `threw ${error.code ?? error.message}`
  }
}

/**
 * Makes the writes that the URL's plan has for this place, and reports how each went. `jar` gives a
 * jar, and `set`, `remove`, `append` and `header` are the host's own calls. Returns the lines that
 * belong on a returned Response.
 */
export async function play(place, url, { jar: getJar, set, remove, append, header }) {
  const plan = planIn(url)
  const lines = []
  const headers = plan && { before: DEFAULT_HEADERS, handler: OWN_HEADERS }[place]
  for (const pair of Object.entries(headers ?? {})) header?.(...pair)
  for (const [turn, { place: wanted, by }] of plan?.writers.entries() ?? []) {
    if (wanted !== place) continue
    if (place === 'streaming') await tell(plan, { awaitsHeaders: true })
    const jar = (by === 'jar' || by === 'reader') && (await getJar())
    const write = {
      jar(name, value) {
        if (name === 'forwarded') return jar.forward([lineOf(name, value)], [name]).length > 0
        return value ? jar.set(name, value) : jar.remove(name)
      },
      host(name, value) {
        if (name === 'forwarded' && append) append(lineOf(name, value))
        else if (value) set(name, value)
        else remove(name)
        return true
      },
      response: (name, value) => lines.push(lineOf(name, value)) > 0,
    }[by]
    const seen = jar && { ...jar.getAll() }
    const outcomes = Object.entries(write ? writesOf(turn, by) : {}).map(([name, value]) => [
      name,
      outcomeOf(() => write(name, value)),
    ])
    await tell(plan, { turn, seen, outcomes: Object.fromEntries(outcomes) })
  }
  return lines
}

/** A body that plays the place `streaming` after its first chunk. */
export function streamOf(url, tools) {
  return new ReadableStream({
    start(controller) {
      controller.enqueue(new TextEncoder().encode('first chunk'))
      play('streaming', url, tools).then(() => controller.close())
    },
  })
}

export const responseWith = (lines, body = 'done') =>
  new Response(body, {
    headers: [...Object.entries(OWN_HEADERS), ...lines.map((line) => ['set-cookie', line])],
  })

/** Another server's answer, whose headers are immutable. */
export const fetched = (url) => fetch(planIn(url).collector, { cache: 'no-store' })

export function fail() {
  throw new Error('The test asked for this error.')
}

/** What many routes do: renew a session, give a newcomer an id, and show the user's name. */
export function visit(jar) {
  const user = jar.get('user')
  if (user) jar.set('sid', user, { httpOnly: true })
  if (!jar.get('visitor')) jar.set('visitor', `id-${Math.random()}`)
  return user ?? 'nobody'
}

/** What a small app's page reads on the server. With `echo` in its URL, each load changes the cookie. */
export function load(jar, url, themeCookie) {
  if (String(url).includes('echo')) jar.set('lang', jar.get('lang') === 'fr' ? 'en' : 'fr')
  return { lang: jar.get('lang') ?? 'en', theme: jar.get(themeCookie) }
}

/** Long enough for a refresh to start while a page is on its way. */
export const slowly = () => new Promise((resolve) => setTimeout(resolve, 1000, {}))
