import { themeScript } from 'livejar'

export default defineNuxtConfig({
  modules: ['livejar/nuxt', '@pinia/nuxt'],
  livejar: { pick: ['theme', 'note'] },
  routeRules: { '/static': { prerender: true } },

  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  css: ['~/style.css'],
  app: {
    head: {
      title: 'livejar in Nuxt',
      htmlAttrs: { lang: 'en' },
      script: [{ innerHTML: themeScript() }],
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
  // Reports every hydration mismatch in the production build too.
  debug: { hydration: true },
})
