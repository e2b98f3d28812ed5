import { attempt } from '../attempt.js'
import { refuse } from '../error.js'
import { shared } from '../shared.js'
import type { CookieAttributes } from '../text/attributes.js'
import { hasHttpPrefix } from '../text/prefix.js'

/** What the watcher lends while it runs. Writers look here, so they need not import it. */
export const watching: {
  refresh?: (() => void) | undefined
  channel?: BroadcastChannel | undefined
} = shared

let announcing = false

/** Whether this page has just written a cookie. Listeners hear of its own write while this holds. */
export const hasJustWritten = (): boolean => announcing

/** False on a server and in a worker. */
export const hasPage = (): boolean => typeof document !== 'undefined'

/** The page's cookies as header text: empty where there is no page or it may not have any. */
export const readDocument = (): string => attempt(() => document.cookie) ?? ''

/** Opens the channel between tabs. Its messages are empty: they only say "look again". */
export const openChannel = (): BroadcastChannel =>
  // Next.js 14 warns of the bare name in any file that its edge build reads.
  new globalThis.BroadcastChannel('livejar')

function announce(): void {
  announcing = false
  // Chromium stores a cookie asynchronously, so the message can reach another tab first. The Cookie
  // Store tells that tab again once the cookie is there. Without it, a read makes this tab wait.
  if (!attempt(() => cookieStore)) readDocument()
  attempt(() => {
    const channel = watching.channel ?? openChannel()
    channel.postMessage(0)
    if (!watching.channel) channel.close()
  })
}

/** Throws unless this is a page, and the cookie is one that a page can write. */
export function checkWritable(name: string, attributes?: CookieAttributes): void {
  if (!hasPage())
    refuse('unavailable', name, 'has no page. Ask one to write it, or use createServerJar.')
  if (attributes?.httpOnly || hasHttpPrefix(name)) {
    refuse('invalid-attribute', name, 'is httpOnly. Use createServerJar.')
  }
}

/**
 * Hands a line to the browser as it stands, and tells other tabs once per tick. It never uses
 * `cookieStore.set`, which in WebKitGTK on plain http may store nothing.
 */
export function sendLine(line: string): void {
  attempt(() => (document.cookie = line))
  if (!announcing) Promise.resolve().then(announce)
  announcing = true
}

/** `sendLine`, but for happy-dom, which keeps a cookie with a Max-Age of 0 for the rest of that millisecond. */
export const writeDocument = (line: string): void =>
  sendLine(line.replace('; Max-Age=0', '; Max-Age=-1'))
