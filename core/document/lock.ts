/** Runs `action` while no other tab of this origin does for this name, where locks exist. */
export async function underLock<T>(name: string, action: () => Promise<T>): Promise<T> {
  let granted = false
  try {
    return await navigator.locks.request(`livejar:${name}`, () => {
      granted = true
      return action()
    })
  } catch (error) {
    if (granted) throw error
    // Plain http has no Web Locks, and a sandboxed frame is denied them.
    return action()
  }
}

/**
 * Asks the browser's own store for a cookie. In Firefox and WebKit, `document.cookie` is a copy
 * that can lag behind another tab's write. Rejects where the Cookie Store cannot answer.
 */
export async function fetchStored(
  storedName: string,
  path: string = '/',
): Promise<string | undefined> {
  // After `pushState`, Firefox's Cookie Store goes by the new URL and `document.cookie` by the
  // first. The store would call a cookie absent that the page still reads.
  if (!`${location.pathname}/`.startsWith(path.replace(/\/?$/, '/')))
    throw new Error('Out of sight')
  return (await cookieStore.get(storedName))?.value
}
