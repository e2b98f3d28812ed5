// A store's hydration hook, such as `onRehydrateStorage` or `afterHydrate`, may write the cookie. That runs
// the other tab's hook, and so on. So after five such writes in a row, the hooks wait for the user.
import { attempt } from '../attempt.js'
import { DEV } from '../dev.js'
import { hasPage } from '../page/document.js'
import { watchUser } from '../page/user.js'
import { warnOnce } from '../warn.js'

const MOST_WRITES_IN_ROW = 5

export interface HydrationHookLimit {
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

/**
 * @param catchUp Gets each cookie whose hooks were left out, once the user is back.
 * @param hasHooks Whether the store is known to have one. Pinia's plugin hides its global hooks.
 */
export function createHydrationHookLimit(
  catchUp: (name: string) => void,
  hasHooks: () => boolean,
): HydrationHookLimit {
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

  const isAway = true
  // `refreshOnChange` has a channel of its own, as it takes a slow write by the page for the user's.
  // React Native apps may define a `document`, but have no events on `window`.
  const user = hasPage()
    ? attempt(() => watchUser('livejar:store-user', onUserReturn, isAway))
    : undefined

  return {
    allowsHooks(name) {
      if (user?.takeInputFor('otherChange')) resetCounts()
      if (writesByHooks < MOST_WRITES_IN_ROW) {
        hookRuns++
        skippedHooks.delete(name)
        return true
      }
      skippedHooks.add(name)
      if (DEV && hasHooks()) warnOfSkippedHooks(name)
      return false
    },
    noteWrite() {
      if (user?.takeInputFor('ownWrite')) {
        resetCounts()
        user.tellOtherTabs()
      } else if (writesByHooks < hookRuns) {
        writesByHooks++
      }
    },
    stop: () => user?.stop(),
  }
}
