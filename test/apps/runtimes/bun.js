/* global Bun */
import { upgradeWebSocket, websocket } from 'hono/bun'
import { createApp } from './app.js'

const events = { onMessage: ({ data }, socket) => socket.send(data) }

const fetch = createApp({
  upgrade: (request, headers, server) =>
    void server.upgrade(request, { headers, data: { events } }),
  upgradeInHono: upgradeWebSocket,
  file: () => new Response(Bun.file('package.json').slice(2, 6)),
})

Bun.serve({ hostname: process.env.HOST, port: process.env.PORT, fetch, websocket })
