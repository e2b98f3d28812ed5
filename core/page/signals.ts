import { attempt } from '../attempt.js'
import { hasPage, openChannel, readDocument, watching } from './document.js'
import { startTimer, type Timer } from '../store/timer.js'
import { createWatcher, type Watcher } from '../store/watcher.js'

/** The page's one watcher. */
export const pageWatcher: Watcher = /* @__PURE__ */ createWatcher(readDocument)

/** How many subscribers ask for each poll interval. The shortest is used. */
const demand = new Map<number, number>()
let timer: Timer | undefined
/** The waits before the looks that the last signal is still owed. */
let retries: number[] = []

// Polling goes on beside the Cookie Store, as no engine raises `change` reliably for an expiry.
// WebKitGTK keeps a cookie up to a second longer.
function schedule(): void {
  clearTimeout(timer)
  timer = startTimer(
    look,
    Math.min(...retries.splice(0, 1), ...(document.hidden ? [] : demand.keys())),
  )
}

function look(): void {
  // A test runner can take the DOM away from under a subscriber.
  if (!hasPage()) return
  schedule()
  pageWatcher.refresh()
}

// A message can come ahead of the cookie that it is about, in Firefox even after a read-back.
function lookRepeatedly(): void {
  retries = [4, 8, 16, 32, 64, 128]
  look()
}

// A page that holds an open channel is evicted from the back/forward cache by the first message.
function disconnect(): void {
  watching.channel?.close()
  watching.channel = undefined
}

function connect(): void {
  attempt(() => {
    watching.channel ??= openChannel()
    watching.channel.onmessage = lookRepeatedly
    // Node's channel, which jsdom tests get, would keep the process alive.
    ;(watching.channel as { unref?(): void }).unref?.()
  })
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

/** Keeps the page's signals running until the returned function is called, once. */
export function holdSignals(pollInterval: number): () => void {
  if (!demand.size) {
    watching.refresh = pageWatcher.refresh
    wire('addEventListener')
    connect()
    pageWatcher.read()
  }
  const others = demand.get(pollInterval) ?? 0
  demand.set(pollInterval, others + 1)
  if (!others) schedule()

  return () => {
    const left = demand.get(pollInterval)! - 1
    if (left) demand.set(pollInterval, left)
    else demand.delete(pollInterval)
    if (demand.size) return
    watching.refresh = undefined
    retries = []
    clearTimeout(timer)
    wire('removeEventListener')
    disconnect()
  }
}
