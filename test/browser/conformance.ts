import { useBrowser } from './browser.ts'
import { useDevServer } from './devServer.ts'
import { startServer } from './process.js'

/** The page's `global_test_results`, with the names of the cookies that are `left` on any path. */
export async function resultsOf(page) {
  const results = await page.waitForFunction(() => window.global_test_results, { polling: 20 })
  const left = (await page.browserContext().cookies()).map(({ name }) => name).join()
  return { ...(await results.jsonValue()), left }
}

/** Returns functions that run the conformance page and give `global_test_results`. */
export function useConformancePage() {
  const url = useDevServer()
  const open = useBrowser()

  const start = async (query) =>
    (await open(url(`conformance.html?${new URLSearchParams(query)}`))).page
  const run = async (query) => resultsOf(await start(query))

  async function runAgainst(command, query = {}) {
    const cwd = 'playground/conformance/backends'
    const backend = await startServer((port) => ({ command: command(port), cwd }))
    try {
      return await run({ integration_baseurl: backend.url, ...query })
    } finally {
      await backend.stop()
    }
  }
  return { start, run, runAgainst }
}

export const failures = ({ tests }) =>
  tests.filter(({ result }) => !result).map(({ value }) => value)
