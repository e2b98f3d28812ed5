import { hasPage, openChannel, readDocument, watching } from '../document/document.js'
import { attempt } from '../error.js'
import { startTimer, type Timer } from './timer.js'
import { createWatcher, type Watcher } from './watcher.js'

/** The page's one watcher. */
export const pageWatcher: Watcher = /* @__PURE__ */ createWatcher(readDocument)

// Firefox can deliver a message before the cookie that it is about. So a signal is followed by
// further looks, each after twice the wait of the last.
const FIRST_RETRY = 4
const LAST_RETRY = 128

/** How many subscribers ask for each poll interval. The shortest is used. */
const demand = new Map<number, number>()
let timer: Timer | undefined
let retry = Infinity

function schedule(): void {
  clearTimeout(timer)
  const wait = Math.min(
    retry > LAST_RETRY ? Infinity : retry,
    ...(document.hidden ? [] : demand.keys()),
  )
  retry *= 2
  timer = startTimer(look, wait)
}

function look(): void {
  // A test runner can take the DOM away from under a subscriber.
  if (!hasPage()) return
  schedule()
  pageWatcher.refresh()
}

function lookRepeatedly(): void {
  retry = FIRST_RETRY
  look()
}

// A page that holds an open channel is evicted from the back/forward cache by the first message.
function disconnect(): void {
  watching.channel?.close()
  watching.channel = undefined
}

function connect(): void {
  attempt(() => ((watching.channel ??= openChannel()).onmessage = lookRepeatedly))
  // Node's channel, which jsdom tests get, would keep the process alive.
  ;(watching.channel as { unref?(): void } | undefined)?.unref?.()
}

function resume(): void {
  connect()
  look()
}

function wire(method: 'addEventListener' | 'removeEventListener'): void {
  attempt(() => cookieStore[method]('change', lookRepeatedly))
  attempt(() => document[method]('visibilitychange', look))
  attempt(() => window[method]('pageshow', resume))
  attempt(() => window[method]('pagehide', disconnect))
}

function count(pollInterval: number, change: number): number {
  const total = (demand.get(pollInterval) ?? 0) + change
  if (total) demand.set(pollInterval, total)
  else demand.delete(pollInterval)
  return total
}

/** Keeps the page's signals running until the returned function is called, once. */
export function holdSignals(pollInterval: number): () => void {
  if (!demand.size) {
    watching.refresh = pageWatcher.refresh
    wire('addEventListener')
    connect()
    pageWatcher.read()
  }
  if (count(pollInterval, 1) === 1) schedule()

  return () => {
    count(pollInterval, -1)
    if (demand.size) return
    watching.refresh = undefined
    retry = Infinity
    clearTimeout(timer)
    wire('removeEventListener')
    disconnect()
  }
}
