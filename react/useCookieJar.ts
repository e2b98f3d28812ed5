import { useContext } from 'react'
import { cookies } from '../core/jar/pageJar.js'
import type { CookieJar } from '../core/jar/types.js'
import { CookiesContext } from './lib/context.js'

/**
 * The jar that the hooks here use: the provider's, else the page's. It causes no renders.
 *
 * @example
 * const jar = useCookieJar()
 * const visit = () => jar.update(visits, (count) => count + 1)
 */
export function useCookieJar(): CookieJar {
  return useContext(CookiesContext).jar ?? cookies
}
