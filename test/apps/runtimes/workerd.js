/* global WebSocketPair */
import { upgradeWebSocket } from 'hono/cloudflare-workers'
import { createApp } from './app.js'

function upgrade(_, __, ___, commit) {
  const [webSocket, socket] = Object.values(new WebSocketPair())
  socket.accept()
  socket.addEventListener('message', ({ data }) => socket.send(data))
  return commit(new Response(null, { status: 101, webSocket }))
}

export default { fetch: createApp({ upgrade, upgradeInHono: upgradeWebSocket }) }
