/* global Deno */
import { upgradeWebSocket } from 'hono/deno'
import { createApp } from './app.js'

function upgrade(request, _, __, commit) {
  const { socket, response } = Deno.upgradeWebSocket(request)
  socket.onmessage = ({ data }) => socket.send(data)
  return commit(response)
}

Deno.serve(
  { hostname: Deno.env.get('HOST'), port: Number(Deno.env.get('PORT')) },
  createApp({ upgrade, upgradeInHono: upgradeWebSocket }),
)
