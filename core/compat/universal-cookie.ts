import { UniversalCookies } from './universal/Cookies.js'
import type * as Types from './universal/types.js'

export type * from './universal/types.js'

// An interface with no private member, so that an instance of the original fits it too.
interface Cookies {
  /** One cookie, parsed if it is JSON. */
  get(name: string, options?: Types.CookieGetOptions): Types.Cookie
  get<T>(name: string, options?: Types.CookieGetOptions): T
  /** Every cookie, parsed if it is JSON. */
  getAll(options?: Types.CookieGetOptions): Types.Cookie
  getAll<T>(options?: Types.CookieGetOptions): T
  /** Writes text as it is, and any other value as JSON. */
  set(name: string, value: Types.Cookie, options?: Types.CookieSetOptions): void
  /** Give the `path` and `domain` that the cookie was written with. */
  remove(name: string, options?: Types.CookieSetOptions): void
  /** Reads the page's cookies now, and tells listeners what has changed. */
  update: () => void
  addChangeListener(callback: Types.CookieChangeListener): void
  removeChangeListener(callback: Types.CookieChangeListener): void
  removeAllChangeListeners(): void
}

/**
 * universal-cookie's class. In a page it shows what the browser holds. On a server it starts from a
 * `Cookie` header, and tells its listeners of each write.
 *
 * @example
 * new Cookies(null, { path: '/' }).set('prefs', { size: 2 })
 */
const Cookies: {
  new (cookies?: string | object | null, defaultSetOptions?: Types.CookieSetOptions): Cookies
  prototype: Cookies
} = UniversalCookies

// `require` gives the class itself, and its types hang on that.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace Cookies {
  type Cookie = Types.Cookie
  type CookieGetOptions = Types.CookieGetOptions
  type CookieSetOptions = Types.CookieSetOptions
  type CookieChangeOptions = Types.CookieChangeOptions
  type CookieChangeListener = Types.CookieChangeListener
}

export default Cookies
