import { cookies } from '../core/jar/pageJar.js'
import type { CookieJar } from '../core/jar/types.js'
import { injectProvided } from './lib/context.js'

/**
 * The jar that this app's composables use: the plugin's, else the page's. It is not reactive.
 *
 * @example
 * const jar = useCookieJar()
 * const visit = () => jar.update(visits, (count) => count + 1)
 */
export function useCookieJar(): CookieJar {
  return injectProvided().jar ?? cookies
}
