export default defineNuxtConfig({
  experimental: { componentIslands: true },
  livejar: { pick: ['token'] },
  routeRules: {
    '/api/isr': { isr: 60 },
    '/api/isr-inner': { isr: 60 },
    '/api/web/isr': { isr: 60 },
    '/api/web/swr': { swr: 60 },
    '/api/web/headers-only': { cache: { maxAge: 60, headersOnly: true } },
    '/extras/cached': { swr: 60 },
    '/extras/shared/swr': { swr: 60 },
    '/extras/shared/isr': { isr: 60 },
    '/extras/shared/varies': { cache: { maxAge: 60, varies: ['cookie'] } },
  },
})
