import { hasPage } from '../page/document.js'
import { toDefinition, type Cookie } from '../typed/definition.js'
import { startRefresher } from './refresher.js'

/**
 * Calls `refresh` when one of these cookies changes, in any tab, until the returned function is
 * called. The user's last change always gets a call, and the calls stop once the user does. If
 * `refresh` returns a promise, the next call waits for it. On a server this does nothing.
 *
 * @example
 * useEffect(() => refreshOnChange([theme], revalidate), [revalidate])
 */
export function refreshOnChange(list: readonly Cookie[], refresh: () => unknown): () => void {
  const names = Array.isArray(list) && list.map((cookie) => toDefinition(cookie).name)
  if (!names || names.some((name) => typeof name !== 'string')) {
    throw new TypeError('refreshOnChange needs a list of cookie names or definitions.')
  }
  if (typeof refresh !== 'function') {
    throw new TypeError('refreshOnChange needs a function to call, not the result of a call.')
  }
  return hasPage() ? startRefresher([...new Set(names)], refresh).stop : () => {}
}
