import express from 'express'
import { createServerJar } from 'livejar/server'
import { NODE_ENDINGS } from './cells.js'
import { fail, planIn, play, visit } from './play.js'

const EVERY_RESPONSE = ['region=eu']

const toolsOf = (request, response) => ({
  jar: () => createServerJar(request, { response }),
  set: (name, value) => response.cookie(name, value),
  remove: (name) => response.clearCookie(name),
  append: (line) => response.append('Set-Cookie', line),
  header: (name, value) => response.set(name, value),
})

export default {
  name: 'Express',
  manual: 'docs/server.md',
  endings: NODE_ENDINGS,
  shared: ['/shared'],
  listener: () =>
    express()
      .set('env', 'test')
      .get('/shared', (request, response) => {
        response.setHeader('Set-Cookie', EVERY_RESPONSE)
        response.send(visit(toolsOf(request, response).jar()))
      })
      .use(async (request, response, next) => {
        await play('before', request.url, toolsOf(request, response))
        response.on('finish', () => play('after', request.url, toolsOf(request, response)))
        next()
      })
      .use(async (request, response, next) => {
        const tools = toolsOf(request, response)
        await play('handler', request.url, tools)
        await {
          body: () => response.send('done'),
          redirect: () => response.redirect('/'),
          error: fail,
          404: next,
          async stream() {
            response.write('first chunk')
            await play('streaming', request.url, tools)
            response.end()
          },
        }[planIn(request.url).ending]()
      }),
}
