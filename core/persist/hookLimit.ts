// A hydration hook may answer a change with a write, which runs the other tab's hook, and so on.
// One rule ends that: after five such answers in a row, the hooks wait for the user.
import { attempt } from '../attempt.js'
import { DEV } from '../dev.js'
import { hasPage } from '../page/document.js'
import { watchUser } from '../page/user.js'
import { warnOnce } from '../warn.js'

const MOST_WRITES_IN_ROW = 5

export interface HookLimit {
  /** Whether the hooks may run for this change of the named cookie. */
  allowsHooks(name: string): boolean
  /** Notes a write by the store. */
  noteWrite(): void
  stop(): void
}

function warnOfSkippedHooks(name: string): void {
  warnOnce(
    `Cookie "${name}" has changed, and its store has written it in turn, five times with no sign of the user. Its hydration hooks are left out until the user is back. Let a hook store only what has changed, and revive values such as a Date in the serializer or in merge, not in a hook.`,
  )
}

/** `catchUp` gets each cookie whose hooks were left out, once the user is back. */
export function createHookLimit(catchUp: (name: string) => void): HookLimit {
  /** The names of the cookies whose hooks have been left out. */
  const skippedHooks = new Set<string>()
  // Both count from the user's last input. Each run of the hooks may cause one write, however late.
  let hookRuns = 0
  let writesByHooks = 0

  function resetCounts(): void {
    hookRuns = 0
    writesByHooks = 0
  }

  function onUserReturn(): void {
    resetCounts()
    for (const name of [...skippedHooks]) catchUp(name)
  }

  // Not the refresher's topic, on which a slow write by the page counts as the user's.
  // React Native apps may define a `document`, but have no events on `window`.
  const user = hasPage()
    ? attempt(() => watchUser('livejar:store-user', onUserReturn, true))
    : undefined

  return {
    allowsHooks(name) {
      if (user?.isCausedByUser(false)) resetCounts()
      if (writesByHooks < MOST_WRITES_IN_ROW) {
        hookRuns++
        skippedHooks.delete(name)
        return true
      }
      skippedHooks.add(name)
      if (DEV) warnOfSkippedHooks(name)
      return false
    },
    noteWrite() {
      if (user?.isCausedByUser(true)) {
        resetCounts()
        user.tellOtherTabs()
      } else if (writesByHooks < hookRuns) {
        writesByHooks++
      }
    },
    stop: () => user?.stop(),
  }
}
