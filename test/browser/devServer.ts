import { createServer } from 'vite'
import { afterAll, beforeAll } from 'vitest'

/** Runs the playground's dev server for the calling suite. Returns a function that gives URLs. */
export function useDevServer() {
  let server
  beforeAll(async () => {
    server = await createServer({
      configFile: 'vite.config.ts',
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, watch: null },
    })
    await server.listen()
  })
  afterAll(() => server?.close())
  return (path = '') => server.resolvedUrls.local[0] + path
}
