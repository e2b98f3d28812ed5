// A real Node server for loopback.js, in a process of its own. It reads two cookies and writes one.
import * as cookie from 'cookie-2'
import { createServerJar } from 'livejar/server'
import { createServer } from 'node:http'

const ATTRIBUTES = { path: '/', maxAge: 3600, sameSite: 'lax' }
const [label, one, other] = process.argv.slice(2)

const handle = {
  none: () => 'no cookies',
  cookie(request, response) {
    const all = cookie.parseCookie(request.headers.cookie)
    response.appendHeader(
      'set-cookie',
      cookie.stringifySetCookie({ name: 'theme', value: 'dark', ...ATTRIBUTES }),
    )
    return all[one] && all[other]
  },
  livejar(request, response) {
    const jar = createServerJar(request, { response })
    const read = jar.get(one) && jar.get(other)
    jar.set('theme', 'dark', ATTRIBUTES)
    return read
  },
}[label]

const server = createServer((request, response) => {
  response.statusCode = handle(request, response) ? 200 : 500
  // As after any I/O, so that the request's objects live for a while.
  setImmediate(() => response.end('ok'))
})
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('message', () => process.send(process.cpuUsage()))
process.on('disconnect', () => process.exit())
