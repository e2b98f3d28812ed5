// One suite for the rules in docs/contributing.md. A host joins with a file in this folder:
//
//   name, manual   The page of the manual, with a table of its limits under the heading "In <name>"
//   table          Where its limits are the first rows of another host's table, that host's name
//   places,        Where it can write and how it can end a request, if not all of cells.js
//   endings
//   path, send     Where it plays a plan (/play), and how to ask, if not with a GET
//   shared         Routes that call `visit`, and whose response or lines serve many visitors
//   limits         For each row of that table, a pattern of the cells that the host makes impossible
//   changes        The rows among those whose cells also differ in more than cookies
//   pages          Pages whose #switch, or button in #lang, writes a watched cookie, for hosts that refresh
import { readFileSync } from 'node:fs'
import { json } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listen } from '../helpers/listen.js'
import { baselineOf, cellsOf, differences, nameOf, RULES } from './cells.js'
import { PLAYERS, START } from './play.js'
import { createVisitor } from './visitor.js'

const MARK = 'first-visitor'

/** The status, the body and each header, less what names this very request. */
async function partsOf(response) {
  const body = await response.text()
  const parts = { ...Object.fromEntries(response.headers), status: response.status, body }
  parts['set-cookie'] = response.headers.getSetCookie().join()
  // @hono/node-server spells its default type in two ways.
  parts['content-type'] = parts['content-type']?.replace('; ', ';')
  delete parts.date
  if (body.includes('CAST')) delete parts.etag
  return JSON.parse(JSON.stringify(parts).replace(/CAST\d{7}/g, ''))
}

/** Returns a function that plays a cell, and gives what was reported and what is then held. */
function usePlayer(host, server) {
  const runs = []
  let collector
  beforeAll(async () => {
    collector = await listen(async (request, response) => {
      // Not only a GET: `startServer` asks with HEAD, and may find this server on the port that it polls.
      if (request.method !== 'POST') return response.setHeader('x-upstream', 'yes').end('fetched')
      const { id, awaitsHeaders, turn, ...report } = await json(request)
      if (awaitsHeaders) await runs[id].answered
      else runs[id].report[turn](report)
      response.end()
    })
  })
  afterAll(() => collector.close())

  return async (cell) => {
    const run = { report: [] }
    const reported = cell.writers.map(() => new Promise((resolve) => run.report.push(resolve)))
    const players = cell.writers.map(({ by }) => PLAYERS.indexOf(by)).join('')
    const plan = JSON.stringify({
      cast: `CAST${String(runs.push(run) - 1).padStart(5, '0')}${players.padEnd(2, '0')}`,
      places: cell.writers.map(({ place }) => place),
      ending: cell.ending,
      collector: collector.url,
    })
    const visitor = createVisitor(server.url, START)
    const path = `${host.path ?? '/play'}?plan=${encodeURIComponent(plan)}`
    run.answered = host.send?.(visitor, path) ?? visitor.fetch(path)
    const response = await run.answered
    const parts = await partsOf(response)
    const silence = new Promise((_, reject) => {
      const error = new Error(`A writer did not run: ${nameOf(cell)}, status ${response.status}`)
      AbortSignal.timeout(60_000).onabort = () => reject(error)
    })
    const reports = await Promise.race([Promise.all(reported), silence])
    return { ...cell, reports, parts, status: response.status, held: visitor.held() }
  }
}

/** The first column of the table whose own heading is "In <name>". */
function limitsInManual({ name, manual, table = name }) {
  const rows = readFileSync(manual, 'utf8').split('\n')
  const firstCell = (row) => row.split('|')[1]?.trim()
  const start = rows.findIndex((row) => firstCell(row) === `In ${table}`)
  return start < 0 ? [] : rows.slice(start + 2, rows.indexOf('', start)).map(firstCell)
}

/** Holds a host to the rules. `server` has a `url` once the suite runs, and `open` opens a tab. */
export function hostSuite(host, server, { open, isBrief } = {}) {
  const { limits = {}, changes = [], shared = [], pages = [] } = host
  const play = usePlayer(host, server)
  const cells = cellsOf(host, isBrief)
  const isIn = (rows, name) =>
    !name.includes('reader') && rows.some((row) => limits[row].test(name))
  const isLimit = (name) => isIn(Object.keys(limits), name)
  const isExcused = (rule, name) => (rule === 'Only cookies' ? isIn(changes, name) : isLimit(name))

  describe('cells', () => {
    const results = []
    beforeAll(async () => {
      const baselines = {}
      const baselineFor = async (cell) =>
        (baselines[nameOf(baselineOf(cell))] ??= await play(baselineOf(cell)))
      for (const cell of cells) {
        const baseline = await baselineFor(cell)
        const firstAlone = await baselineFor({ ...cell, writers: cell.writers.slice(0, 1) })
        const run = await play(cell)
        // A part that the host itself gives differently each time, such as a nonce, proves nothing.
        if (RULES['Only cookies'](run, { baseline }).length) {
          baseline.unsteady ??= differences(baseline.parts, (await play(baselineOf(cell))).parts)
        }
        const faults = Object.entries(RULES).map(([rule, check]) => [
          rule,
          check(run, { baseline, firstAlone }),
        ])
        results.push({ name: nameOf(cell), run, baseline, faults: Object.fromEntries(faults) })
      }
    }, 600_000)

    test.each(Object.keys(RULES))('%s', (rule) => {
      const broken = results.filter(
        ({ name, faults }) => faults[rule].length && !isExcused(rule, name),
      )
      expect(broken.map(({ name, faults }) => `${name} (${faults[rule]})`)).toEqual([])
    })

    test('each request ends as its cell says', () => {
      const ends = { redirect: /^3/, error: /^500/, 404: /^404/ }
      const others = results.filter(
        ({ name, run }) => !(ends[run.ending] ?? /^200/).test(run.status) && !isLimit(name),
      )
      expect(others.map(({ name, run }) => `${name} (${run.status})`)).toEqual([])
    })

    test("the manual's limits are the cells that fail, and no others", () => {
      const sound = results.filter(({ faults }) => !Object.values(faults).flat().length)
      expect(sound.map(({ name }) => name).filter(isLimit)).toEqual([])
      const unused = Object.values(limits).filter(
        (each) => !results.some(({ name }) => each.test(name)),
      )
      if (!isBrief) expect(unused).toEqual([])
      const rows = Object.keys(limits)
      expect(limitsInManual(host).slice(0, host.table && rows.length)).toEqual(rows)
    })
  })

  test.for(shared)('Two visitors: %s', async (paths) => {
    const ask = async (visitor) => {
      let text = ''
      for (const path of [paths].flat()) {
        const response = await visitor.fetch(path)
        expect(response.status).toBeLessThan(500)
        text += [...response.headers].join() + (await response.text())
      }
      return text
    }
    const first = createVisitor(server.url, { user: MARK, visitor: MARK, sid: MARK })
    await ask(first)
    expect(first.held()).toMatchObject({ user: MARK, visitor: MARK, sid: MARK })
    const [second, third] = [createVisitor(server.url), createVisitor(server.url)]
    expect(await ask(second)).not.toContain(MARK)
    expect(await ask(third)).not.toContain(second.held().visitor ?? MARK)
  })

  test.for(isBrief ? pages.slice(0, 1) : pages)('Rest: %s', async (path) => {
    const tabs = [(await open('about:blank')).page, (await open('about:blank')).page]
    let requests = 0
    // A loop would keep this from ever being true.
    const rest = () =>
      Promise.all(tabs.map((tab) => tab.waitForNetworkIdle({ idleTime: 2500, timeout: 60_000 })))
    for (const tab of tabs) await tab.goto(new URL(path, server.url).href)
    await rest()
    for (const tab of tabs) tab.on('request', () => requests++)
    await tabs[1].click('#switch, #lang button')
    await rest()
    expect(requests).toBeGreaterThan(0)
  })
}
