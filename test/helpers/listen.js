import { once } from 'node:events'
import * as http from 'node:http'
import * as https from 'node:https'

/** Serves `handler` on a free loopback port, over https if given a key and certificate. */
export async function listen(handler, tls) {
  const server = tls ? https.createServer(tls, handler) : http.createServer(handler)
  server.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  return {
    port,
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await once(server, 'close')
    },
  }
}
