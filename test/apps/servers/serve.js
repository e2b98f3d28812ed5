// Serves one host of test/hosts, by its file and its name, with this folder's packages.
import { createServer } from 'node:http'

const [file, name] = process.argv.slice(2)
const hosts = await import(`./hosts/${file}.js`)
const listener = hosts.listenerOf
  ? hosts.listenerOf((await import('@hono/node-server')).getRequestListener)
  : await [hosts.default]
      .flat()
      .find((host) => host.name === name)
      .listener()
createServer(listener).listen(process.env.PORT, process.env.HOST)
