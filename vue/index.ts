export { createCookies } from './createCookies.js'
export { useCookie, type CookieRef } from './useCookie.js'
export { useCookieJar } from './useCookieJar.js'
export { useCookies, type UseCookiesResult } from './useCookies.js'
