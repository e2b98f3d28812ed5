import fastifyCookie from '@fastify/cookie'
import Fastify from 'fastify'
import { createServerJar } from 'livejar/server'
import { fail, fetched, planIn, play, responseWith, streamOf, visit } from './play.js'

const EVERY_RESPONSE = ['region=eu']

const toolsOf = (request, reply) => ({
  jar: () => createServerJar(request, { response: reply }),
  set: (name, value) => reply.setCookie(name, value, { path: '/' }),
  remove: (name) => reply.clearCookie(name, { path: '/' }),
  append: (line) => reply.header('set-cookie', line),
  header: (name, value) => reply.header(name, value),
})

export default {
  name: 'Fastify',
  manual: 'docs/server.md',
  limits: { '`onSend`, after a returned `Response`': /^handler response, after jar/ },
  shared: ['/shared'],
  async listener() {
    const app = await Fastify().register(fastifyCookie)
    const hook = (place) => async (request, reply) => {
      await play(place, request.url, toolsOf(request, reply))
    }
    app.addHook('onRequest', hook('before')).addHook('onSend', hook('after'))
    app.get('/shared', async (request, reply) => {
      reply.header('set-cookie', EVERY_RESPONSE)
      return visit(toolsOf(request, reply).jar())
    })
    app.get('/play', async (request, reply) => {
      const tools = toolsOf(request, reply)
      const lines = await play('handler', request.url, tools)
      return {
        body: () => 'done',
        response: () => responseWith(lines),
        fetched: () => fetched(request.url),
        redirect: () => reply.redirect('/'),
        error: fail,
        404: () => (reply.callNotFound(), reply),
        stream: () => streamOf(request.url, tools),
      }[planIn(request.url).ending]()
    })
    await app.ready()
    return app.routing
  },
}
