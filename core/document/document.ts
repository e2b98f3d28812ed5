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

/** The page's cookies as header text: empty where there is no page or it may not have any. */
export const readDocument = (): string => attempt(() => document.cookie) ?? ''

/** Whether the page may have cookies. A sandboxed frame claims so, and then throws on a read. */
export const isEnabled = (): boolean =>
  attempt(() => document.cookie) !== undefined && navigator.cookieEnabled

/** Opens the channel between tabs. Its messages are empty: they only say "look again". */
export const openChannel = (): BroadcastChannel => new BroadcastChannel('livejar')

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

/** Hands a line to the browser, and tells other tabs once per tick. Throws if no page could. */
export function writeDocument(line: string, name: string, attributes?: CookieAttributes): void {
  if (!hasPage()) refuse('unavailable', name, 'has no page. Use createServerJar.')
  if (attributes?.httpOnly) refuse('invalid-attribute', name, 'is httpOnly. Use createServerJar.')
  attempt(() => (document.cookie = line))
  if (!announcing) Promise.resolve().then(announce)
  announcing = true
}
