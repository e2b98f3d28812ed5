import { byId, element } from '../element.ts'
import { cases, encodings } from './cases.ts'
import { endpointOf } from './server.ts'
import { cleanUp, sendOnTrip, type Trip } from './trip.ts'

interface Report {
  encoding: string
  passed: number
  failed: number
  total: number
  tests: (Trip & { name: string })[]
}

const query = new URLSearchParams(location.search)
const baseUrl = query.get('integration_baseurl')?.trim().replace(/[^/]$/, '$&/')
const progress = byId('progress') as HTMLProgressElement

async function runEncoding(encoding: string, endpoint?: URL): Promise<Report> {
  const tests: Report['tests'] = []
  for (const value of cases) {
    const trip = await sendOnTrip(value, encodings[encoding], endpoint)
    progress.value++
    tests.push({ name: `${encoding}: ${JSON.stringify(value)}`, ...trip })
  }
  const passed = tests.filter(({ result }) => result).length
  return { encoding, passed, failed: tests.length - passed, total: tests.length, tests }
}

function cellFor({ result, message }: Trip): HTMLElement {
  return Object.assign(element('td', result ? '✓' : `✗ ${message}`), {
    className: result ? 'good' : 'bad',
  })
}

function showTable(reports: Report[]): void {
  const heads = reports.map(({ encoding, passed, total }) =>
    element('th', element('b', encoding), element('small', `${passed} of ${total}`)),
  )
  const rows = cases.map((value, index) =>
    element(
      'tr',
      element(
        'th',
        element('code', value.replace('\t', '⇥').replace('\n', '↵').replaceAll(' ', '␣')),
      ),
      ...reports.map(({ tests }) => cellFor(tests[index] as Trip)),
    ),
  )
  byId('results').append(
    element('thead', element('tr', element('th', 'Value'), ...heads)),
    element('tbody', ...rows),
  )
}

function conclude(message: string, results: { failed: number } & Record<string, unknown>): void {
  Object.assign(byId('summary'), {
    textContent: message,
    className: results.failed ? 'bad' : 'good',
  })
  progress.remove()
  Object.assign(window, { global_test_results: results })
}

async function run(): Promise<void> {
  const wanted = query.get('encoding')
  if (wanted && !Object.hasOwn(encodings, wanted)) {
    throw new Error(`There is no encoding "${wanted}". Use ${Object.keys(encodings).join(', ')}.`)
  }
  const endpoint = baseUrl ? endpointOf(baseUrl) : undefined
  addEventListener('pagehide', () => cleanUp(endpoint))
  progress.max = cases.length * Object.keys(encodings).length
  const reports: Report[] = []
  for (const encoding of Object.keys(encodings)) reports.push(await runEncoding(encoding, endpoint))
  showTable(reports)

  // A server needs one encoding that works, so the totals are those of the best, or the one asked for.
  const chosen =
    reports.find(({ encoding }) => encoding === wanted) ??
    reports.reduce((best, report) => (report.passed > best.passed ? report : best))
  const failure = chosen.tests.find(({ result }) => !result)
  conclude(
    `${chosen.passed} of ${chosen.total} values survive with the ${chosen.encoding} encoding, ` +
      (baseUrl ? `through ${baseUrl}.` : 'in the browser alone.') +
      (failure ? ` For the first that fails, the result is: ${failure.message}.` : ''),
    {
      ...chosen,
      encodings: Object.fromEntries(reports.map((report) => [report.encoding, report])),
    },
  )
}

byId('base').setAttribute('value', baseUrl ?? '')
run().catch(({ message }: Error) => {
  const tests = [{ name: 'run', result: false, message }]
  conclude(message, { passed: 0, failed: 1, total: 1, tests })
})
