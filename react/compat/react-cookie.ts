'use client'

export { default as Cookies } from '../../core/compat/universal-cookie.js'
export { CookiesProvider, type ReactCookieProps } from './CookiesProvider.js'
export { useCookies } from './useCookies.js'
export { withCookies } from './withCookies.js'
