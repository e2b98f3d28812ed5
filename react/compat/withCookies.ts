import { createElement, forwardRef, useReducer, type ComponentType } from 'react'
import type Cookies from '../../core/compat/universal-cookie.js'
import { UniversalCookies } from '../../core/compat/universal/Cookies.js'
import { useLayoutEffectInPage } from '../lib/layoutEffects.js'
import type { ReactCookieProps } from './CookiesProvider.js'
import { read, useInstance } from './useValues.js'

/** What every function has, and what React reads from a component. */
const NOT_HOISTED =
  /^(name|length|prototype|caller|callee|arguments|arity|\$\$typeof|render|compare|type|displayName|defaultProps|getDefaultProps|propTypes|mixins|contextTypes?|childContextTypes|getDerivedStateFrom(Props|Error))$/

/** Gives `target` a component's own statics, such as `getInitialProps`, and those that it inherits. */
function hoistStatics(target: object, source: object | null): void {
  if (
    !source ||
    typeof source === 'string' ||
    source === Object.prototype ||
    source === Function.prototype
  )
    return
  hoistStatics(target, Object.getPrototypeOf(source))
  for (const key of Reflect.ownKeys(source)) {
    if (!NOT_HOISTED.test(String(key))) {
      Reflect.defineProperty(target, key, Reflect.getOwnPropertyDescriptor(source, key)!)
    }
  }
}

/** Equal for the same cookies. A write of the value that a cookie has is told to listeners too. */
const contentOf = (cookies: Cookies): string =>
  JSON.stringify(
    Object.entries(cookies.getAll<object>({ doNotUpdate: true, doNotParse: true })).sort(),
  )

/** Of another class, this calls only what the original calls, so an old version or a stub will do. */
function useAllCookies(cookies: Cookies): object {
  const [, render] = useReducer((count: number) => count + 1, 0)
  const isOurs = cookies instanceof UniversalCookies
  const all = isOurs ? read(cookies)[1] : cookies.getAll<object>({ doNotUpdate: true })
  useLayoutEffectInPage(() => {
    let content = contentOf(cookies)
    function listener(): void {
      const before = content
      content = contentOf(cookies)
      if (content !== before) render()
    }
    cookies.addChangeListener(listener)
    // A child may have written since the render, or the browser may be ahead of the instance.
    if (isOurs) cookies.update()
    if (isOurs && read(cookies)[1] !== all) render()
    return () => cookies.removeChangeListener(listener)
  }, [cookies])
  return all
}

/**
 * Gives a component, a class too, the props `cookies` and `allCookies`. It renders again when any
 * cookie changes.
 *
 * @example
 * export default withCookies(Settings)
 */
export function withCookies<T extends ReactCookieProps>(
  WrappedComponent: ComponentType<T>,
): ComponentType<Pick<T, Exclude<keyof T, keyof ReactCookieProps>>> {
  const Wrapper = forwardRef(function WithCookies(props: Pick<ReactCookieProps, 'cookies'>, ref) {
    const cookies = useInstance(props.cookies)
    const allCookies = useAllCookies(cookies)
    return createElement(WrappedComponent, { ...props, ref, cookies, allCookies } as unknown as T)
  })
  const displayName = `withCookies(${WrappedComponent.displayName || WrappedComponent.name})`
  hoistStatics(Object.assign(Wrapper, { displayName, WrappedComponent }), WrappedComponent)
  return Wrapper as unknown as ReturnType<typeof withCookies<T>>
}
