'use client'

export { CookiesProvider, type CookiesProviderProps } from './CookiesProvider.js'
export { useCookie, type UseCookieResult } from './useCookie.js'
export { useCookieDraft, type UseCookieDraftResult } from './useCookieDraft.js'
export { useCookieJar } from './useCookieJar.js'
export { useCookies, type UseCookiesResult } from './useCookies.js'
export { useCookiesReady } from './useCookiesReady.js'
