// The script-tag build of js-cookie. It chooses its own way out, because a bundler's UMD wrapper
// cannot give `noConflict`.
import Cookies from './js-cookie.js'

declare const module: { exports: unknown } | undefined
declare const exports: unknown
declare const define: (((factory: () => unknown) => void) & { amd?: unknown }) | undefined

if (typeof exports === 'object' && typeof module === 'object' && module.exports === exports) {
  module.exports = Cookies
} else if (typeof define === 'function' && define.amd) {
  define(() => Cookies)
} else {
  const scope = globalThis as { Cookies?: unknown }
  const previous = scope.Cookies
  scope.Cookies = Cookies
  Cookies.noConflict = () => {
    scope.Cookies = previous
    return Cookies
  }
}
