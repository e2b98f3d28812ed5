export default defineNuxtConfig({ modules: ['livejar/nuxt'], server: { builder: 'vite' } })
