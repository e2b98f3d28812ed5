/** The milliseconds between two requests of a tab that waits. */
const ASK_AGAIN = 1000

/**
 * In Chromium, a page keeps its lock in the back/forward cache until another page asks for it anew, and
 * `ifAvailable` does not count. This request is withdrawn at once, so the real one keeps its turn.
 */
function askAndWithdraw(key: string): void {
  const request = new AbortController()
  navigator.locks.request(key, { signal: request.signal }, () => {}).catch(() => {})
  request.abort()
}

/** Runs `action` while no other tab of this origin does for this name, where locks exist. */
export async function underLock<T>(name: string, action: () => Promise<T>): Promise<T> {
  const key = `livejar:${name}`
  const timer = setInterval(() => askAndWithdraw(key), ASK_AGAIN)
  let granted = false
  try {
    return await navigator.locks.request(key, () => {
      granted = true
      clearInterval(timer)
      return action()
    })
  } catch (error) {
    clearInterval(timer)
    if (granted) throw error
    // Plain http has no Web Locks, and a sandboxed frame is denied them.
    return action()
  }
}
