import { expectUnread } from '../core/binding/warnings.js'
import { useIsLive } from './useIsLive.js'

/**
 * Whether this component's hooks show the browser's cookies. It is false on a server and while the
 * component hydrates, so it tells "no cookie" from "not read yet".
 *
 * @example
 * const ready = useCookiesReady()
 * useEffect(() => { if (ready && !token) leave() }, [ready, token])
 */
export function useCookiesReady(): boolean {
  try {
    if (process.env.NODE_ENV !== 'production') expectUnread()
  } catch {}
  return useIsLive()
}
