// A refresh may itself change a watched cookie, at any time after it, and so ask for the next one.
// One rule ends that: a cookie gets five refreshes in a row, and then waits for the user.
// Its removal, which may be a sign-out, gets a sixth.
import { attempt } from '../attempt.js'
import { cookies } from '../jar/pageJar.js'
import { hasJustWritten } from '../page/document.js'
import { watchUser } from '../page/user.js'
import { startTimer, type Timer } from '../store/timer.js'

const MOST_IN_ROW = 5
/** The milliseconds of rest that end a burst. Each refresh in a row waits twice as long as the last. */
const REST = 100
const LONGEST_REST = REST * 2 ** (MOST_IN_ROW - 1)

interface Saved {
  [pathname: `/${string}`]: [name: string, count: number][]
  /** Whether the user was in this window at the last refresh. */
  hadFocus?: boolean
}

export interface Refresher {
  /** Counts a cookie as changed, as when it differs from what the server rendered. */
  noteChange(name: string): void
  stop(): void
}

/** Calls `refresh` after each burst of changes to the page's cookies, one call at a time. */
export function startRefresher(names: string[], refresh: () => unknown): Refresher {
  // A refresh may reload the page, as on a 404 in Next.js, and the count must outlast that.
  const key = `livejar:refresh:${names}`
  const saved = attempt((): Saved => JSON.parse(sessionStorage.getItem(key)!))
  const inRow = new Map(attempt(() => new Map(saved![location.pathname as `/${string}`])))
  let hadFocus = saved?.hadFocus
  const changed = new Set<string>()
  let timer: Timer | undefined
  /** When the last refresh ended, or `Infinity` while one is under way. */
  let endedAt = inRow.size ? Date.now() : -Infinity
  let isStopped = false

  const countOf = (name: string): number => inRow.get(name) ?? 0

  const isDue = (name: string): boolean =>
    countOf(name) < MOST_IN_ROW ||
    (countOf(name) === MOST_IN_ROW && cookies.get(name) === undefined)

  function schedule(): void {
    clearTimeout(timer)
    const counts = [...changed].filter(isDue).map(countOf)
    if (counts.length && endedAt !== Infinity && !isStopped)
      timer = startTimer(run, Math.min(REST * 2 ** Math.min(...counts), LONGEST_REST))
  }

  async function run(): Promise<void> {
    for (const name of changed) if (isDue(name)) inRow.set(name, countOf(name) + 1)
    changed.clear()
    endedAt = Infinity
    hadFocus = attempt(() => document.hasFocus())
    try {
      await refresh()
    } catch (error) {
      ;(globalThis.reportError ?? console.error)(error)
    }
    endedAt = Date.now()
    schedule()
  }

  function startAnew(): void {
    inRow.clear()
    schedule()
  }

  function noteChange(name: string): void {
    const isOwnWrite = hasJustWritten()
    changed.add(name)
    const isCausedByUser = user.takeInputFor(isOwnWrite ? 'ownWrite' : 'otherChange')
    // The page's own code acts for the user too, unless a refresh may have set it off.
    if (isCausedByUser || (isOwnWrite && Date.now() - endedAt >= LONGEST_REST)) {
      inRow.clear()
      user.tellOtherTabs()
    }
    schedule()
  }

  // A page that reloads under the user's eyes gets a focus event too, and that is no return.
  const isAway = !inRow.size || hadFocus === false || document.hidden
  const user = watchUser('livejar:user', startAnew, isAway)
  const stops = names.map((name) => cookies.subscribe(name, () => noteChange(name)))
  const onLeave = (): void =>
    attempt(() =>
      inRow.size
        ? sessionStorage.setItem(key, JSON.stringify({ [location.pathname]: [...inRow], hadFocus }))
        : sessionStorage.removeItem(key),
    )
  window.addEventListener('pagehide', onLeave)
  return {
    noteChange,
    stop() {
      isStopped = true
      clearTimeout(timer)
      window.removeEventListener('pagehide', onLeave)
      for (const stop of [...stops, user.stop]) stop()
    },
  }
}
