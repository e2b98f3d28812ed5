import * as h3 from 'h3-1'
import { createServerJar } from 'livejar/server'
import { fetched, planIn, play, responseWith, streamOf, visit } from './play.js'

const EVERY_RESPONSE = ['region=eu']

const toolsOf = (event) => ({
  jar: () => createServerJar(event.node.req, { response: event }),
  set: (name, value) => h3.setCookie(event, name, value),
  remove: (name) => h3.deleteCookie(event, name),
  append: (line) => h3.appendResponseHeader(event, 'set-cookie', line),
  header: (name, value) => h3.setResponseHeader(event, name, value),
})

async function handle(event) {
  if (event.path === '/shared') {
    h3.setResponseHeader(event, 'set-cookie', EVERY_RESPONSE)
    return visit(toolsOf(event).jar())
  }
  const lines = await play('handler', event.path, toolsOf(event))
  return {
    body: () => 'done',
    response: () => responseWith(lines),
    fetched: () => fetched(event.path),
    redirect: () => h3.sendRedirect(event, '/').then(() => ''),
    error: () => Promise.reject(h3.createError({ statusCode: 500 })),
    404() {},
    stream: () => streamOf(event.path, toolsOf(event)),
  }[planIn(event.path).ending]()
}

export default {
  name: 'h3 1',
  manual: 'docs/server.md',
  limits: { '`onBeforeResponse`, after a returned `Response`': /^handler response, after jar/ },
  shared: ['/shared'],
  listener() {
    const hook = (place) => async (event) => void (await play(place, event.path, toolsOf(event)))
    const app = h3.createApp({ onRequest: hook('before'), onBeforeResponse: hook('after') })
    return h3.toNodeListener(app.use(h3.defineEventHandler(handle)))
  },
}
