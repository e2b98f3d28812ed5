import { hasPage } from '../page/document.js'
import { startTimer, type Timer } from '../store/timer.js'

// Other code may undo each repair, as a second theme library would. So repairs stop after this many
// in one task, or this many with no rest between them. After a rest there is one last try.
const MOST_IN_TASK = 10
const MOST_IN_ROW = 100
/** In milliseconds. */
const REST = 250

export interface Keeper {
  /** Shows a new value. */
  update(): void
  stop(): void
}

/** Calls `show` now, and before the next paint whenever other code changes that attribute of `<html>`. */
export function keepShown(attribute: string, show: () => void): Keeper {
  let inTask = 0
  let inRow = 0
  let isLastTry = false
  let taskTimer: Timer | undefined
  let restTimer: Timer | undefined

  const hasGivenUp = (): boolean => isLastTry || inRow >= MOST_IN_ROW

  /** Returns whether there was anything to repair. */
  function update(): boolean {
    // A test runner can take the DOM away.
    if (!hasPage()) return false
    // React replaces `<html>` itself when it fails to hydrate a whole document.
    observer?.observe(document, { childList: true })
    observer?.observe(document.documentElement, { attributeFilter: [attribute] })
    show()
    return !!observer?.takeRecords().length
  }

  function onRest(): void {
    isLastTry = !isLastTry && hasGivenUp()
    inRow = 0
    if (!isLastTry) return
    update()
    restTimer = startTimer(onRest, REST)
  }

  function onChange(): void {
    if (!hasGivenUp()) {
      if (!update()) return
      if (!inTask++) taskTimer = startTimer(() => (inTask = 0), 0)
      inRow = inTask < MOST_IN_TASK ? inRow + 1 : MOST_IN_ROW
    }
    clearTimeout(restTimer)
    restTimer = startTimer(onRest, REST)
  }

  // A test's stand-in for the DOM may have none.
  const observer =
    typeof MutationObserver === 'function' ? new MutationObserver(onChange) : undefined

  update()
  return {
    update,
    stop() {
      observer?.disconnect()
      clearTimeout(taskTimer)
      clearTimeout(restTimer)
    },
  }
}
