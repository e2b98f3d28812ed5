import { useBrowser } from './browser.ts'
import { useDevServer } from './devServer.ts'
import { startServer } from './process.js'

/** Returns functions that run the conformance page and give `global_test_results`. */
export function useConformancePage() {
  const url = useDevServer()
  const open = useBrowser()

  async function run(query) {
    const { page } = await open(url(`conformance.html?${new URLSearchParams(query)}`))
    const results = await page.waitForFunction(() => window.global_test_results)
    const left = await page.evaluate(() => document.cookie)
    return { ...(await results.jsonValue()), left }
  }

  async function runAgainst(command, query = {}) {
    const cwd = 'playground/conformance/backends'
    const backend = await startServer((port) => ({ command: command(port), cwd }))
    try {
      return await run({ integration_baseurl: backend.url, ...query })
    } finally {
      await backend.stop()
    }
  }
  return { run, runAgainst }
}

export const failures = ({ tests }) =>
  tests.filter(({ result }) => !result).map(({ value }) => value)
