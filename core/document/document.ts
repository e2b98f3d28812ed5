import { attempt, refuse } from '../error.js'
import type { CookieAttributes } from '../text/attributes.js'

/** What the watcher lends while it runs. Writers look here, so they need not import it. */
export const watching: {
  refresh?: (() => void) | undefined
  channel?: BroadcastChannel | undefined
} = {}

let announcing = false

/** False on a server and in a worker. */
export const hasPage = (): boolean => typeof document !== 'undefined'

/** The page's cookies, or `undefined` where there is no page or it may not have any. */
export const tryReadDocument = (): string | undefined => attempt(() => document.cookie)

/** The page's cookies as header text. */
export const readDocument = (): string => tryReadDocument() ?? ''

/** Opens the channel between tabs. Its messages are empty: they only say "look again". */
export const openChannel = (): BroadcastChannel => new BroadcastChannel('livejar')

function announce(): void {
  announcing = false
  // Chromium stores a cookie asynchronously. A read waits for that; without one, the message can
  // reach another tab ahead of the cookie.
  readDocument()
  attempt(() => {
    const channel = watching.channel ?? openChannel()
    channel.postMessage(0)
    if (!watching.channel) channel.close()
  })
}

/** Hands a line to the browser, and tells other tabs once per tick. */
export function writeDocument(line: string): void {
  attempt(() => (document.cookie = line))
  if (!announcing) Promise.resolve().then(announce)
  announcing = true
}

/** Throws unless a page is there to write this cookie. */
export function checkPage(name: string, attributes?: CookieAttributes): void {
  if (!hasPage()) refuse('unavailable', name, 'has no page. Use createServerJar.')
  if (attributes?.httpOnly) refuse('invalid-attribute', name, 'is httpOnly. Use createServerJar.')
}
