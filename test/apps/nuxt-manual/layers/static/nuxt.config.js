export default defineNuxtConfig({
  routeRules: { '/static': { prerender: true }, '/spa': { ssr: false } },
})
