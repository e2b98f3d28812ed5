import { createElement, useMemo, type ReactElement, type ReactNode } from 'react'
import { createSource, type SourceOptions } from '../core/binding/source.js'
import { SourceContext } from './context.js'

export interface CookiesProviderProps extends SourceOptions {
  children?: ReactNode
}

/**
 * Optional. Gives the hooks below it another jar, or the values that the server rendered.
 *
 * @example
 * <CookiesProvider initial={jar.pick(theme)}><App /></CookiesProvider>
 */
export function CookiesProvider({ jar, initial, children }: CookiesProviderProps): ReactElement {
  // Only the first `initial` is in the HTML. A new context value for an inline one would also
  // render every hook again, and make React discard HTML that it has yet to hydrate.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const value = useMemo(() => createSource({ jar, initial }), [jar])
  return createElement(SourceContext.Provider, { value }, children)
}
