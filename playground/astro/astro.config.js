import node from '@astrojs/node'
import react from '@astrojs/react'
import vue from '@astrojs/vue'
import { defineConfig } from 'astro/config'

export default defineConfig({
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  integrations: [react(), vue()],
  // Astro compares a form's origin with the host, and trusts only the hosts that are listed.
  security: { allowedDomains: [{ hostname: '127.0.0.1' }] },
  vite: { define: { __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true } },
})
