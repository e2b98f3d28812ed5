import { effect, effectScope, stop } from 'vue'

/** Runs `action` so that no running effect depends on what it reads. Vue does not export its own way. */
export function untracked(action: () => void): void {
  // An effect runs at once, and `action` must not run in this scope, which would own the watchers that it makes.
  let isMade = false
  const run = effectScope(true).run(() => effect(() => isMade && action(), { scheduler() {} }))!
  isMade = true
  try {
    run()
  } finally {
    stop(run)
  }
}
