import type { Plugin } from 'vite'

/** Node answers 431 to over 16 kB of cookies, and then the page that could remove them would not open. */
export function largeHeaders(): Plugin {
  return {
    name: 'livejar-large-headers',
    configureServer({ httpServer }) {
      if (httpServer) Object.assign(httpServer, { maxHeaderSize: 2 ** 20 })
    },
  }
}
