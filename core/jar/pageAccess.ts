import { hasPage, writeDocument } from '../document/document.js'
import { holdSignals, pageWatcher } from '../watcher/signals.js'
import { createAccess, type Access } from './access.js'
import type { BasicStore } from './store.js'

/** The page's cookies, looked at every `pollInterval` milliseconds while someone listens. */
export const createPageStore = (pollInterval: number = 250): BasicStore => ({
  watcher: pageWatcher,
  write: writeDocument,
  hold: () => (hasPage() ? holdSignals(pollInterval) : undefined),
})

/** What `useCookie` uses when no jar is provided. */
export const pageAccess: Access = /* @__PURE__ */ createAccess(/* @__PURE__ */ createPageStore())
