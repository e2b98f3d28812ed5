// One suite for the five rules in docs/contributing.md. A host joins with a file in this folder:
//
//   name, manual   The page of the manual, with a table of its limits under the heading "In <name>"
//   places,        Where it can write and how it can end a request, if not all of cells.js
//   endings
//   path, send     Where it plays a plan (/play), and how to ask, if not with a GET
//   shared         Routes that call `visit`, and whose response or lines serve many visitors
//   limits         For each row of that table, a pattern of the cells that the host makes impossible
//   pages          Pages whose #switch, or button in #theme, writes a watched cookie, for hosts that refresh
import { readFileSync } from 'node:fs'
import { json } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listen } from '../listen.js'
import { baselineOf, cellsOf, nameOf, RULES } from './cells.js'
import { START } from './play.js'
import { createVisitor } from './visitor.js'

const MARK = 'first-visitor'

/** Returns a function that plays a cell, and gives what was reported and what is then held. */
function usePlayer(host, server) {
  const runs = []
  let collector
  beforeAll(async () => {
    collector = await listen(async (request, response) => {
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
    const plan = JSON.stringify({ ...cell, id: runs.push(run) - 1, collector: collector.url })
    const visitor = createVisitor(server.url, START)
    const path = `${host.path ?? '/play'}?plan=${encodeURIComponent(plan)}`
    run.answered = host.send?.(visitor, path) ?? visitor.fetch(path)
    const response = await run.answered
    await response.arrayBuffer()
    const silence = new Promise((_, reject) => {
      const error = new Error(`A writer did not run: ${nameOf(cell)}, status ${response.status}`)
      AbortSignal.timeout(10_000).onabort = () => reject(error)
    })
    const reports = await Promise.race([Promise.all(reported), silence])
    return { ...cell, reports, status: response.status, held: visitor.held() }
  }
}

/** The first column of the table whose own heading is "In <name>". */
function limitsInManual({ name, manual }) {
  const rows = readFileSync(manual, 'utf8').split('\n')
  const firstCell = (row) => row.split('|')[1]?.trim()
  const start = rows.findIndex((row) => firstCell(row) === `In ${name}`)
  return start < 0 ? [] : rows.slice(start + 2, rows.indexOf('', start)).map(firstCell)
}

/** Holds a host to the rules. `server` has a `url` once the suite runs, and `open` opens a tab. */
export function hostSuite(host, server, open) {
  const { limits = {}, shared = [], pages = [] } = host
  const play = usePlayer(host, server)
  const cells = cellsOf(host)
  const isLimit = (name) => Object.values(limits).some((pattern) => pattern.test(name))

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
        const faults = Object.entries(RULES).map(([rule, check]) => [
          rule,
          check(run, { baseline, firstAlone }),
        ])
        results.push({ name: nameOf(cell), run, faults: Object.fromEntries(faults) })
      }
    }, 600_000)

    test.each(Object.keys(RULES))('%s', (rule) => {
      const broken = results.filter(({ name, faults }) => faults[rule].length && !isLimit(name))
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
      expect(unused).toEqual([])
      expect(limitsInManual(host)).toEqual(Object.keys(limits))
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

  test.for(pages)('Rest: %s', async (path) => {
    const tabs = [(await open('about:blank')).page, (await open('about:blank')).page]
    let requests = 0
    // A loop would keep this from ever being true.
    const rest = () =>
      Promise.all(tabs.map((tab) => tab.waitForNetworkIdle({ idleTime: 2000, timeout: 20_000 })))
    for (const tab of tabs) await tab.goto(new URL(path, server.url).href)
    await rest()
    for (const tab of tabs) tab.on('request', () => requests++)
    await tabs[1].click('#switch, #theme button')
    await rest()
    expect(requests).toBeGreaterThan(0)
  })
}
