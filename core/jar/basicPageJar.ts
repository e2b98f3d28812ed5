import { checkPage, hasPage, writeDocument } from '../document/document.js'
import { holdSignals, pageWatcher } from '../watcher/signals.js'
import { createBasicJar } from './basicJar.js'
import type { BasicStore } from './store.js'
import type { BasicJar } from './types.js'

/** The page's cookies, looked at every `pollInterval` milliseconds while someone listens. */
export function createPageStore(pollInterval: number = 250): BasicStore {
  return {
    watcher: pageWatcher,
    write(line, name, attributes) {
      checkPage(name, attributes)
      writeDocument(line)
    },
    hold: () => (hasPage() ? holdSignals(pollInterval) : undefined),
  }
}

/** What `useCookie` uses when no jar is provided. */
export const basicPageJar: BasicJar = /* @__PURE__ */ createBasicJar(
  /* @__PURE__ */ createPageStore(),
)
