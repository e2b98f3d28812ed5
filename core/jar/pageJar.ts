import { isEnabled, readDocument } from '../document/document.js'
import { fetchStored, underLock } from '../document/lock.js'
import { sweep } from '../document/sweep.js'
import { createJarOver } from './jar.js'
import { createPageStore } from './pageAccess.js'
import type { CookieJar, JarOptions } from './types.js'

const turns = /* @__PURE__ */ new Map<string, Promise<void>>()

/** What `createJar` takes. */
export interface PageJarOptions extends JarOptions {
  /**
   * Milliseconds between looks at the page's cookies: 250 by default, `Infinity` for never. The
   * page has one timer, which follows the shortest interval among jars with subscribers.
   */
  pollInterval?: number | undefined
}

/**
 * The page's cookies with other defaults. All page jars share one watcher.
 *
 * @example
 * const shared = createJar({ attributes: { domain: 'example.com', expires: 365 } })
 */
export function createJar(options: PageJarOptions = {}): CookieJar {
  const { pollInterval } = options
  if (pollInterval !== undefined && !(pollInterval > 0)) {
    throw new RangeError('pollInterval must be above 0 ms. Use Infinity to turn polling off.')
  }
  return createJarOver(
    {
      ...createPageStore(pollInterval),
      enabled: isEnabled,
      header: readDocument,
      erase: (targets) => sweep(new Set(targets.keys())),
      turns,
      lock: underLock,
      fetch: fetchStored,
    },
    options,
  )
}

/**
 * The page's cookies.
 *
 * @example
 * cookies.subscribe('theme', ({ value }) => (document.body.dataset.theme = value))
 * cookies.set('theme', 'dark')
 */
export const cookies: CookieJar = /* @__PURE__ */ createJar()
