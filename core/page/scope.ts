// A page cannot ask the browser which cookies it may have or see. These work it out.
import { attempt } from '../attempt.js'
import { covers } from '../text/domainAndPath.js'
import { hasPage, readDocument } from './document.js'

/** The page's path now and when it was loaded. After `pushState`, a browser may go by either. */
export function pagePaths(): string[] {
  const loadedAt = attempt(() => new URL(performance.getEntriesByType('navigation')[0]!.name))
  return [location.pathname, (loadedAt ?? location).pathname]
}

/** Whether `path` covers the page by both of its paths, so that every browser agrees. */
export const coversPage = (path: string): boolean =>
  pagePaths().every((pathname) => covers(path, pathname))

/** A sandboxed frame claims that it may have cookies, and then throws on a read. */
export const isSandboxed = (): boolean => attempt(() => document.cookie) === undefined

/** Whether a throwaway cookie on this path reads back. No watcher gets to see it. */
function probe(path: string): boolean {
  return [
    `; Path=${path}`,
    // What a cross-site frame needs.
    `; Path=${path}; Secure; SameSite=None; Partitioned`,
  ].some((attributes) =>
    attempt(() => {
      document.cookie = `livejar_probe=1${attributes}`
      const visible = readDocument().includes('livejar_probe=1')
      document.cookie = `livejar_probe=${attributes}; Max-Age=-1`
      return visible
    }),
  )
}

/** Whether the page would read a cookie on this path. */
export const isInSight = (path: string): boolean => coversPage(path) || probe(path)

/** Whether the page may have cookies. */
export function isEnabled(): boolean {
  if (!hasPage() || isSandboxed()) return false
  // On `file:`, Chromium claims that it may, and drops every write.
  return navigator.cookieEnabled && (/^https?:$/.test(location.protocol) || probe('/'))
}
