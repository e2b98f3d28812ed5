import { DEV } from '../dev.js'
import { checkWritable, hasPage, writeDocument } from './document.js'
import { warnOfLostLifetime } from './lifetimeWarning.js'
import { mayBeReplaced } from './replaced.js'
import { warnAboutWrite } from './warnings.js'
import { shared } from '../shared.js'
import { holdSignals, pageWatcher } from './signals.js'
import type { StoredListener } from '../store/watcher.js'
import type { Store } from '../store/store.js'

interface PageStore extends Store {
  listen(name: string | undefined, listener: StoredListener, pollInterval?: number): () => void
}

// Another tab can replace a cookie between a write and its reading, which looks just like a write
// that was declined. Writing again tells them apart, as only a declined one fails every time.
const MOST_TRIES = 30

/** The page's cookies. All of its jars and hooks share this. */
export const pageStore = (shared.pageStore ??= {
  ...pageWatcher,

  write(lines, cookie, readsBack = () => true) {
    checkWritable(cookie.name, cookie)
    if (DEV) warnOfLostLifetime(lines[0]!, cookie.name, cookie)
    let taken = false
    for (let tries = 0; !taken && tries < MOST_TRIES; tries++) {
      lines.forEach(writeDocument)
      taken = readsBack()
      if (!taken && !mayBeReplaced(lines[0]!, pageWatcher.find(cookie.name, true))) break
    }
    if (DEV) warnAboutWrite(lines[0]!, cookie, taken)
    return taken
  },

  listen(name, listener, pollInterval = 250) {
    // On a server nothing would ever change, and the listener would outlive its request.
    if (!hasPage()) return () => {}
    const unlisten = pageWatcher.listen(name, listener)
    const release = holdSignals(pollInterval)
    return () => {
      unlisten()
      release()
    }
  },
} satisfies PageStore) as PageStore
