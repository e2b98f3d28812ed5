import { useMemo } from 'react'
import type {
  Cookie,
  CookieGetOptions,
  CookieSetOptions,
} from '../../core/compat/universal-cookie.js'
import { useInstance, useValues } from './useValues.js'

/**
 * Every cookie, with functions to set, remove and re-read. The component renders again when one of
 * `dependencies` is set, removed or expires, in any tab, or with no list when any cookie does.
 *
 * @example
 * const [cookies, setCookie, removeCookie] = useCookies(['lang'])
 */
export function useCookies<T extends string, U = { [K in T]?: Cookie }>(
  dependencies?: T[],
  options?: CookieGetOptions,
): [
  U,
  (name: T, value: Cookie, options?: CookieSetOptions) => void,
  (name: T, options?: CookieSetOptions) => void,
  () => void,
] {
  const cookies = useInstance()
  const values = useValues(cookies, dependencies, options?.doNotParse)
  const actions = useMemo(
    () =>
      [
        cookies.set.bind(cookies),
        cookies.remove.bind(cookies),
        cookies.update.bind(cookies),
      ] as const,
    [cookies],
  )
  return [values as U, ...actions]
}
