// The half of the host suite that runs inside a host. The apps get a copy, so it imports nothing.

/** The cookies that each visitor of a cell starts with. */
export const START = { replaced: 'old', removed: 'old', forwarded: 'old' }

/**
 * What a cell's first or second writer writes, by name: `null` removes. The second undoes what the
 * first did. A jar's text needs escapes, which the hosts' own calls spell in too many ways.
 */
export function writesOf(turn, by) {
  const text = by === 'jar' ? `turn ${turn}: 100% é` : `turn-${turn}`
  return {
    added: text,
    replaced: turn ? null : text,
    removed: turn ? text : null,
    forwarded: `YWJj+/8=${turn}`,
  }
}

const lineOf = (name, value) => `${name}=${value ?? ''}; Path=/${value ? '' : '; Max-Age=0'}`

export function planIn(url) {
  const plan = new URL(url, 'http://localhost').searchParams.get('plan')
  return plan ? JSON.parse(plan) : undefined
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
 * jar, and `set`, `remove` and `append` are the host's own calls. Returns the lines that belong on a
 * returned Response.
 */
export async function play(place, url, { jar: getJar, set, remove, append }) {
  const plan = planIn(url)
  const lines = []
  for (const [turn, { place: wanted, by }] of plan?.writers.entries() ?? []) {
    if (wanted !== place) continue
    if (place === 'streaming') await tell(plan, { awaitsHeaders: true })
    const jar = by === 'jar' && (await getJar())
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
    const outcomes = Object.entries(writesOf(turn, by)).map(([name, value]) => [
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
  new Response(body, { headers: lines.map((line) => ['set-cookie', line]) })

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
