import { silenceUnreadWarning } from '../core/binding/warnings.js'
import { DEV } from '../core/dev.js'
import { useIsLive } from './lib/useIsLive.js'

/**
 * Whether this component's hooks show the browser's cookies. It is false on a server and while the
 * component hydrates, so it tells "no cookie" from "not read yet".
 *
 * @example
 * const ready = useCookiesReady()
 * useEffect(() => { if (ready && !token) leave() }, [ready, token])
 */
export function useCookiesReady(): boolean {
  if (DEV) silenceUnreadWarning()
  return useIsLive()
}
