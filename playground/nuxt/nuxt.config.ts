export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  css: ['~/style.css'],
  app: { head: { title: 'livejar in Nuxt', htmlAttrs: { lang: 'en' } } },
  // Reports every hydration mismatch in the production build too.
  debug: { hydration: true },
})
