import {
  createContext,
  createElement,
  useMemo,
  type Context,
  type ReactElement,
  type RefObject,
} from 'react'
import Cookies, { type Cookie, type CookieSetOptions } from '../../core/compat/universal-cookie.js'
import { shared } from '../../core/shared.js'

/** What `CookiesProvider` takes, and what `withCookies` gives. */
export type ReactCookieProps = {
  cookies?: Cookies
  defaultSetOptions?: CookieSetOptions
  allCookies?: { [name: string]: Cookie }
  children?: Cookie
  ref?: RefObject<NonNullable<unknown>>
}

// As in ../lib/context.ts, one for all builds of livejar.
const contexts = (shared.reactCookieContexts ??= new WeakMap()) as WeakMap<
  object,
  Context<Cookies | null>
>

export const InstanceContext: Context<Cookies | null> =
  contexts.get(createContext) ?? createContext<Cookies | null>(null)
contexts.set(createContext, InstanceContext)

/**
 * Gives the components below it the page's cookies, or on a server those of a request.
 *
 * @example
 * <CookiesProvider defaultSetOptions={{ path: '/' }}><App /></CookiesProvider>
 */
export function CookiesProvider({
  cookies,
  defaultSetOptions,
  children,
}: ReactCookieProps): ReactElement {
  const value = useMemo(
    () => cookies || new Cookies(null, defaultSetOptions),
    [cookies, defaultSetOptions],
  )
  return createElement(InstanceContext.Provider, { value }, children)
}
