export default defineNuxtConfig({ routeRules: { '/static': { prerender: true } } })
