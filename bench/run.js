// npm run bench. With --quick it takes too few samples to quote, and only shows that it all runs.
// To run only some parts, name them: page, cards, reversed, rows, lists, server, loopback, idle, tabs or
// hostile.
import { buildSync } from 'esbuild'
import { cpus } from 'node:os'
import { setTimeout as pause } from 'node:timers/promises'
import { launchChromium } from '../test/browser/drivers/chromium.js'
import { launchFirefox } from '../test/browser/drivers/firefox.js'
import { listen } from '../test/helpers/listen.js'
import { compareOnLoopback } from './loopback.js'
import { compareParsers, scaleParser } from './parse.js'
import {
  compareRequests,
  HEADERS,
  namesToRead,
  RESPONSES,
  scaleRemoval,
  scaleSpellings,
} from './server.js'
import { openBareTab } from './tab.js'
import { heading, round, row, time } from './table.js'
import { interleave, quantile } from './workload.js'

const quick = process.argv.includes('--quick')
const parts = process.argv.slice(2).filter((word) => !word.startsWith('--'))
const isWanted = (part) => !parts.length || parts.includes(part)
const rounds = (count) => (quick ? 1 : count)
const FRAMEWORKS = { react: 'React', vue: 'Vue' }
const MOST_HEAP_GROWTH = 200_000

function compare(work, { livejar, peer, limit }) {
  const against = (other, ratio) => (other ? [time(other), round(ratio)] : ['', ''])
  row(work, time(livejar), ...against(peer, peer / livejar), ...against(limit, livejar / limit))
}

/** Takes each contender's measurement on a page that has just loaded, before any of the code is warm. */
function compareOnFreshPages(open, labels, ...measurement) {
  return interleave(
    Object.fromEntries(labels.map((label) => [label, label])),
    rounds(21),
    async (label) => {
      const { call, close } = await open()
      const taken = await call(...measurement, label)
      await close()
      return taken
    },
  )
}

const compareFirstMounts = (open, framework, labels = ['livejar', 'peer', 'limit']) =>
  compareOnFreshPages(open, labels, 'firstMount', framework)

async function compareCards(open, call) {
  const hooks = ['useCookieValue', 'useCookie', 'useCookies']
  const against = ['Peer ÷ livejar', 'In memory']
  heading(
    '300 cards',
    'Codec',
    'Cards rendered',
    'One change',
    ...against,
    'First mount',
    ...against,
  )
  for (const [key, name] of Object.entries(FRAMEWORKS)) {
    for (const withSchema of [false, true]) {
      const labels = [...hooks, 'peer', 'memory']
      const { times, rendered } = await call('changeCards', key, withSchema, rounds(12))
      const mounts = await compareOnFreshPages(open, labels, 'mountCards', key, withSchema)
      if (rendered.useCookieValue !== 1) throw new Error(`${name} has rendered other cards too.`)
      for (const hook of hooks) {
        const cells = [times, mounts].flatMap((all) => [
          time(all[hook]),
          round(all.peer / all[hook]),
          time(all.memory),
        ])
        row(`${name} \`${hook}\``, withSchema ? 'Zod' : '`json()`', rendered[hook], ...cells)
      }
    }
  }
}

async function compareReversals(call) {
  heading('Reverse a list under 20 hooks', '400 items', 'Peer ÷ livejar', '÷ time for 100')
  for (const [key, name] of Object.entries(FRAMEWORKS)) {
    const { livejar, peer } = await call('reverse', key, rounds(8), 400)
    const few = await call('reverse', key, rounds(8), 100)
    row(name, time(livejar), round(peer / livejar), round(livejar / few.livejar))
  }
}

async function compareServers() {
  heading('Header', 'Work', 'livejar', 'cookie ÷ livejar', 'Next.js ÷ livejar')
  const writes = {
    'Read two': false,
    'And write a line': 'line',
    'And write to a Node response': 'response',
  }
  for (const [shape, header] of Object.entries(HEADERS)) {
    for (const [work, write] of Object.entries(writes)) {
      const { livejar, cookie, next } = await compareRequests(header, write, rounds(40))
      row(shape, work, time(livejar), round(cookie / livejar), next ? round(next / livejar) : '')
    }
  }
  heading('Remove names one by one, with', '1,000 names', '÷ time for 100')
  for (const [name, createResponse] of Object.entries(RESPONSES)) {
    const { many, few } = await scaleRemoval(createResponse, rounds(40))
    row(name, time(many), round(many / few))
  }
  heading('Remove a name with many spellings, with', '80 kB of them', '÷ time for 16 kB')
  for (const [name, createResponse] of Object.entries(RESPONSES)) {
    const { many, few } = await scaleSpellings(createResponse, rounds(40))
    row(name, time(many), round(many / few))
  }
}

async function compareRealServers() {
  heading('CPU time a request', 'No cookie code', 'cookie', 'livejar', 'livejar ÷ cookie')
  const shape = '16 cookies in 1 KB, with escapes'
  const workload = [HEADERS[shape], namesToRead(HEADERS[shape]), rounds(9), quick ? 1280 : 64_000]
  const { none, cookie, livejar } = await compareOnLoopback(...workload)
  row(shape, time(none), time(cookie), time(livejar), round(livejar / cookie))
}

async function compareAll(open, call) {
  heading('Work', 'livejar', 'Peer', 'Peer ÷ livejar', 'Limit', 'livejar ÷ limit')
  for (const [key, name] of Object.entries(FRAMEWORKS)) {
    const write = (count, workload) => call('write', key, rounds(count), workload)
    compare(`${name}: write, 1,000 components`, await write(12, { components: 1000 }))
    compare(`${name}: write, 1 component`, await write(12, { components: 1 }))
    compare(`${name}: write, 10,000 components`, await write(2, { components: 10_000 }))
    const fewWatchers = { components: 10_000, watchers: 20, labels: ['livejar', 'limit'] }
    compare(`${name}: write, 20 watchers among 10,000`, await write(6, fewWatchers))
    compare(`${name}: first mount of 1,000`, await compareFirstMounts(open, key))
    compare(`${name}: warm mount of 1,000`, await call('mount', key, rounds(40), 1000))
    compare(`${name}: warm mount of 10,000`, await call('mount', key, rounds(9), 10_000))
  }
  compare(
    'react-cookie drop-in: write, 1,000 components',
    await call('write', 'reactDropIn', rounds(4), { components: 1000 }),
  )
  compare(
    'react-cookie drop-in: first mount of 1,000',
    await compareFirstMounts(open, 'reactDropIn', ['livejar', 'peer']),
  )
  compare('`cookies.get`, unchanged jar', await call('get', rounds(30)))
  compare('`setCookie`, the call alone', await call('set', rounds(200), { writes: 20 }))
  compare(
    '`setCookie`, one, with telling other tabs',
    await call('set', rounds(200), { writes: 1, withAnnouncement: true }),
  )
  for (const kilobytes of [1, 8]) {
    const { livejar, cookie, cookieEs } = await compareParsers(kilobytes * 1024, rounds(40))
    compare(`\`parse\` ${kilobytes} KB, against cookie`, { livejar, peer: cookie })
    compare(`\`parse\` ${kilobytes} KB, against cookie-es`, { livejar, peer: cookieEs })
  }
}

async function compareRows(call) {
  heading(
    'Edit one of 50 rows',
    'Rows rendered',
    'By the peer',
    'livejar',
    'Peer',
    'Peer ÷ livejar',
  )
  for (const [key, name] of Object.entries(FRAMEWORKS)) {
    const { rows, peerRows, livejar, peer } = await call('rows', key, rounds(20))
    row(name, round(rows), round(peerRows), time(livejar), time(peer), round(peer / livejar))
  }
}

async function compareLists(call) {
  heading('Vue: render 2,000 rows', 'Plain ref', '`useCookie` ÷ plain', '`useCookies` ÷ plain')
  const print = (name, { plain, ref, record }) =>
    row(name, time(plain), round(ref / plain), round(record / plain))
  print('Chromium', await call('list', rounds(12)))
  const firefox = await launchFirefox()
  try {
    const page = await firefox.newPage()
    await page.goto(server.url)
    print('Firefox', await page.evaluate(`bench.fill(), bench.list(${rounds(12)})`))
  } finally {
    await firefox.close()
  }
}

async function measureIdleAndHeap(open) {
  heading(
    'Framework',
    'Idle, livejar',
    'Idle, peer',
    'Idle, limit',
    'Heap growth over 10,000 cycles',
  )
  for (const [key, name] of Object.entries(FRAMEWORKS)) {
    const { session, call, close } = await open()
    await session.send('Performance.enable')
    async function busyTime() {
      const { metrics } = await session.send('Performance.getMetrics')
      return metrics.find((metric) => metric.name === 'TaskDuration').value * 1000
    }
    // One collection can leave 100 kB that the next one frees.
    async function heap(last = Infinity) {
      await session.send('HeapProfiler.collectGarbage')
      const { usedSize } = await session.send('Runtime.getHeapUsage')
      return usedSize < last ? heap(usedSize) : usedSize
    }
    await call('cycle', key, 3000)
    const before = await heap()
    await call('cycle', key, 10_000)
    const growth = (await heap()) - before
    if (growth > MOST_HEAP_GROWTH) throw new Error(`${name} leaks: the heap grew by ${growth} B.`)

    const idle = []
    for (const label of ['livejar', 'peer', 'limit']) {
      await call('mountToKeep', key, label)
      await heap()
      // The median second, because V8 collects garbage in some of them.
      const seconds = []
      while (seconds.length < rounds(9)) {
        const start = await busyTime()
        await pause(1000)
        seconds.push((await busyTime()) - start)
      }
      idle.push(`${time(quantile(seconds, 0.5))}/s`)
    }
    row(name, ...idle, `${round(growth / 1000)} kB`)
    await close()
  }
}

async function measureLatency(open) {
  heading('Write until rendered in another tab', 'Median', '99th percentile')
  for (const withStore of [true, false]) {
    const [reader, writer] = [await open(), await open()]
    if (!withStore) await reader.call('hideCookieStore')
    await reader.call('mountToKeep', 'react', 'livejar')
    await reader.call('reportRenders')
    await reader.show()
    const samples = await writer.call('timeOtherTab', rounds(1000))
    row(
      `${withStore ? 'With' : 'Without'} the Cookie Store`,
      time(quantile(samples, 0.5)),
      time(quantile(samples, 0.99)),
    )
    for (const tab of [reader, writer]) await tab.close()
  }
}

async function measureScaling() {
  heading('`parse`, a run of', '1 MiB', '÷ time for 128 KiB')
  for (const unit of [';', '=', '%', ' ']) {
    const { whole, eighth } = await scaleParser(unit, rounds(15))
    row(unit === ' ' ? 'spaces' : `\`${unit}\``, time(whole), round(whole / eighth))
  }
}

const [script] = buildSync({
  entryPoints: ['bench/page.js'],
  bundle: true,
  minify: true,
  write: false,
  // With no tsconfig paths, `livejar` is the built package.
  tsconfigRaw: {},
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
}).outputFiles

const server = await listen((request, response) => {
  // An isolated page gets a clock that is precise to 5 µs.
  response.setHeader('Cross-Origin-Opener-Policy', 'same-origin')
  response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp')
  response.setHeader('Content-Type', request.url === '/page.js' ? 'text/javascript' : 'text/html')
  response.end(
    request.url === '/page.js'
      ? script.contents
      : '<!doctype html><body><script src="/page.js"></script>',
  )
})
const browser = await launchChromium()

const open = () => openBareTab(browser, server.url)

try {
  console.log(
    `${await browser.version()}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`,
  )
  const { call, close } = await open()
  if (isWanted('cards')) await compareCards(open, call)
  await call('clear')
  if (isWanted('reversed')) await compareReversals(call)
  await call('fill')
  if (isWanted('page')) await compareAll(open, call)
  if (isWanted('rows')) await compareRows(call)
  if (isWanted('lists')) await compareLists(call)
  await close()
  if (isWanted('server')) await compareServers()
  if (isWanted('loopback')) await compareRealServers()
  if (isWanted('idle')) await measureIdleAndHeap(open)
  if (isWanted('tabs')) await measureLatency(open)
  if (isWanted('hostile')) await measureScaling()
} finally {
  await browser.close()
  await server.close()
}
