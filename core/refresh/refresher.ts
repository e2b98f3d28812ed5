import { cookies } from '../jar/pageJar.js'
import { startTimer, type Timer } from '../store/timer.js'
import { trackEchoes } from './echoes.js'

export interface Refresher {
  /** Counts a cookie as changed, as when it differs from what the server rendered. */
  noteChange(name: string): void
  stop(): void
}

/** Calls `refresh` after each burst of changes to the page's cookies, one call at a time. */
export function startRefresher(names: string[], refresh: () => unknown): Refresher {
  const echoes = trackEchoes(names, schedule)
  const changed = new Set<string>()
  let timer: Timer | undefined
  let refreshing = false
  let stopped = false

  function schedule(): void {
    clearTimeout(timer)
    if (!refreshing && !stopped)
      timer = startTimer(run, Math.min(...[...changed].map(echoes.delayFor)))
  }

  async function run(): Promise<void> {
    changed.clear()
    refreshing = true
    echoes.startRefresh()
    try {
      await refresh()
    } catch (error) {
      ;(globalThis.reportError ?? console.error)(error)
    }
    // What its response has set must count as having come during it.
    cookies.refresh()
    echoes.endRefresh()
    refreshing = false
    schedule()
  }

  function noteChange(name: string): void {
    echoes.note(name)
    changed.add(name)
    schedule()
  }

  const stops = names.map((name) => cookies.subscribe(name, () => noteChange(name)))
  return {
    noteChange,
    stop() {
      stopped = true
      clearTimeout(timer)
      echoes.stop()
      for (const stop of stops) stop()
    },
  }
}
