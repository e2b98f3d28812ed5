export default defineNuxtConfig({ routeRules: { '/extras/cached': { swr: 60 } } })
