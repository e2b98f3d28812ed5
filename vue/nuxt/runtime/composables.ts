// Relies on private details of Pinia: a ref with an `effect` is a getter.
import { useNuxtApp } from 'nuxt/app'
import { useCookie } from '../../useCookie.js'
import { useCookieJar as useJar } from '../../useCookieJar.js'
import { useCookies } from '../../useCookies.js'

/** Nuxt finds its app where Vue has lost it, as after an `await` in route middleware. */
const inApp = <T>(composable: () => T): T => useNuxtApp().vueApp.runWithContext(composable)

/**
 * `useCookie` of `livejar/vue`, for components, middleware, plugins and stores.
 *
 * @example
 * const lang = useLiveCookie('lang', { default: 'en' })
 */
export const useLiveCookie = ((...args: Parameters<typeof useCookie>) =>
  // Pinia takes a ref with an `effect` for a getter. As state, its value would go into the
  // payload, and be assigned while hydrating, over whatever the browser holds by then.
  Object.assign(
    inApp(() => useCookie(...args)),
    { effect: true },
  )) as unknown as typeof useCookie

/**
 * `useCookies` of `livejar/vue`.
 *
 * @example
 * const { cookies, set, remove } = useLiveCookies(['lang', 'consent'])
 */
export const useLiveCookies = ((...args: Parameters<typeof useCookies>) =>
  inApp(() => useCookies(...args))) as typeof useCookies

/**
 * The request's jar on the server, and the page's in the browser.
 *
 * @example
 * if (!useCookieJar().get(user)) return navigateTo('/sign-in')
 */
export const useCookieJar: typeof useJar = () => inApp(useJar)
