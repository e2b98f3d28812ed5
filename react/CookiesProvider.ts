import { createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react'
import { provide, type ProviderOptions } from '../core/binding/provided.js'
import { CookiesContext } from './lib/context.js'

export interface CookiesProviderProps extends ProviderOptions {
  children?: ReactNode
}

/**
 * Optional. Gives the hooks below it another jar, or the values that the server rendered.
 *
 * @example
 * <CookiesProvider initial={jar.pick(theme)}><App /></CookiesProvider>
 */
export function CookiesProvider({ jar, initial, children }: CookiesProviderProps): ReactElement {
  const outer = useContext(CookiesContext)
  // Only the first `initial` is in the HTML. A new context value for an inline one would also
  // render every hook again, and make React discard HTML that it has yet to hydrate.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const value = useMemo(() => provide({ jar, initial }, outer), [jar])
  return createElement(CookiesContext.Provider, { value }, children)
}
