import { createServerJar } from 'livejar/server'
import { NODE_ENDINGS } from './cells.js'
import { planIn, play, visit } from './play.js'

const EVERY_RESPONSE = ['region=eu']

export default {
  name: 'Node',
  manual: 'docs/server.md',
  endings: NODE_ENDINGS,
  shared: ['/shared'],
  listener: () => async (request, response) => {
    const { url } = request
    const append = (line) => response.appendHeader('Set-Cookie', line)
    const tools = {
      jar: () => createServerJar(request, { response }),
      set: (name, value) => append(`${name}=${value}; Path=/`),
      remove: (name) => append(`${name}=; Path=/; Max-Age=0`),
      append,
      header: (name, value) => response.setHeader(name, value),
    }
    if (url === '/shared') {
      return response.setHeader('Set-Cookie', EVERY_RESPONSE).end(visit(tools.jar()))
    }
    await play('before', url, tools)
    await play('handler', url, tools)
    await play('after', url, tools)
    response.writeHead({ redirect: 302, error: 500, 404: 404 }[planIn(url).ending] ?? 200)
    response.write('first chunk')
    await play('streaming', url, tools)
    response.end()
  },
}
