// A server may change a watched cookie on every request, so that each refresh asks for the next.
// Such a change is an echo. A page cannot know who made a change, so it goes by when it came.
import { attempt } from '../attempt.js'
import { openTabs } from './tabs.js'

/** What a change adds to its cookie's score, during this tab's refresh and shortly after any. */
const DURING = 4
const AFTER = 1
/** From this score a cookie gets a refresh only once it has rested, and from the next none. */
const SLOW = 3 * DURING
const IGNORED = 4 * DURING

// In milliseconds.
const BURST_GAP = 100
const REST = 500
/** How long a refresh may go on causing requests, such as prefetches, after it has ended. */
const AFTERMATH = 1000
/** How long other tabs wait to hear that a refresh has ended. */
const LONGEST_REFRESH = 30_000
/** How long a page that a refresh has reloaded counts as being part of that refresh. */
const RELOAD = 5000

export interface Echoes {
  /** Notes that a cookie has changed. */
  note(name: string): void
  /** How long to wait before a refresh for this cookie: `Infinity` for none. */
  delayFor(name: string): number
  startRefresh(): void
  endRefresh(): void
  stop(): void
}

interface Saved {
  href: string
  at: number
  scores: [string, number][]
}

/** Keeps score of the cookies in `names`. `onReset` is called when the user clears the scores. */
export function trackEchoes(names: string[], onReset: () => void): Echoes {
  const key = `livejar:refresh:${names}`
  const saved = attempt((): Saved => JSON.parse(sessionStorage.getItem(key)!))
  const wasReloaded = saved?.href === location.href && Date.now() - saved.at < LONGEST_REFRESH
  const scores = new Map(wasReloaded ? attempt(() => new Map(saved.scores)) : [])
  /** The cookies that have scored since the last refresh began. */
  const scored = new Set<string>()
  let ownUntil = wasReloaded ? Date.now() + RELOAD : 0
  let userActed = false

  const tabs = openTabs(() => {
    scores.clear()
    onReset()
  })
  if (wasReloaded) tabs.expectEchoes(RELOAD)

  const noteUser = (): void => void (userActed = true)

  // On some pages, such as a 404 in Next.js, a refresh is a full load. The scores must outlast it.
  function save(): void {
    if (!tabs.expectsOwnEchoes()) return attempt(() => sessionStorage.removeItem(key))
    const state: Saved = { href: location.href, at: Date.now(), scores: [...scores] }
    attempt(() => sessionStorage.setItem(key, JSON.stringify(state)))
    tabs.expectEchoes(RELOAD)
  }

  const listeners = Object.entries({
    pointerdown: noteUser,
    click: noteUser,
    keydown: noteUser,
    pagehide: () => (save(), tabs.close()),
    pageshow: tabs.open,
  })
  for (const [type, listener] of listeners) window.addEventListener(type, listener, true)

  return {
    note(name) {
      if (userActed) {
        userActed = false
        scores.clear()
        tabs.tellOfUser()
      } else if (!tabs.expectsEchoes() && ownUntil !== Infinity) {
        scores.delete(name)
      } else if (!scored.has(name)) {
        scores.set(name, (scores.get(name) ?? 0) + (Date.now() < ownUntil ? DURING : AFTER))
      }
      scored.add(name)
    },
    delayFor(name) {
      const score = scores.get(name) ?? 0
      return score < SLOW ? BURST_GAP : score < IGNORED ? REST : Infinity
    },
    startRefresh() {
      scored.clear()
      ownUntil = Infinity
      tabs.expectEchoes(LONGEST_REFRESH)
    },
    endRefresh() {
      ownUntil = 0
      tabs.expectEchoes(AFTERMATH)
    },
    stop() {
      if (ownUntil === Infinity) tabs.expectEchoes(AFTERMATH)
      for (const [type, listener] of listeners) window.removeEventListener(type, listener, true)
      tabs.close()
    },
  }
}
