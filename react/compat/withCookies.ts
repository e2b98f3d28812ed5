import { createElement, forwardRef, type ComponentType } from 'react'
import type { ReactCookieProps } from './CookiesProvider.js'
import { useInstance, useValues } from './useValues.js'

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
    const allCookies = useValues(cookies)
    return createElement(WrappedComponent, { ...props, ref, cookies, allCookies } as unknown as T)
  })
  const displayName = `withCookies(${WrappedComponent.displayName || WrappedComponent.name})`
  hoistStatics(Object.assign(Wrapper, { displayName, WrappedComponent }), WrappedComponent)
  return Wrapper as unknown as ReturnType<typeof withCookies<T>>
}
