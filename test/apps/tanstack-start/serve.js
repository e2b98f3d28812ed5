import { readFile } from 'node:fs/promises'
import { serve } from 'srvx'
import start from './dist/server/server.js'

async function fetch(request) {
  const [asset] = /^\/assets\/[\w.-]+$/.exec(new URL(request.url).pathname) ?? []
  const headers = { 'content-type': 'text/javascript' }
  return asset
    ? new Response(await readFile(`dist/client${asset}`), { headers })
    : start.fetch(request)
}

serve({ fetch, hostname: process.env.HOST, port: process.env.PORT })
