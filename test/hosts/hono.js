import { Hono } from 'hono'
import { deleteCookie, setCookie } from 'hono/cookie'
import * as server from 'livejar/server'
import { fail, fetched, OWN_HEADERS, planIn, play, responseWith, streamOf, visit } from './play.js'

const toolsOf = (c) => ({
  jar: () => server.createServerJar(c.req.raw, { response: c }),
  set: (name, value) => setCookie(c, name, value),
  remove: (name) => deleteCookie(c, name),
  append: (line) => c.header('set-cookie', line, { append: true }),
})

async function handle(c, finish = (response) => response) {
  const { url } = c.req
  const lines = await play('handler', url, toolsOf(c))
  return {
    body: () => c.text('done', 200, OWN_HEADERS),
    response: () => finish(responseWith(lines)),
    fetched: () => fetched(url).then(finish),
    redirect: () => c.redirect('/'),
    error: fail,
    404: () => c.notFound(),
    stream: () => c.body(streamOf(url, toolsOf(c)), 200, OWN_HEADERS),
  }[planIn(url).ending]()
}

/** Call this once the server has replaced the global `Response`, as in an app that loads its routes late. */
function createApp() {
  const shared = new Response(null, { status: 204, headers: { 'set-cookie': 'region=eu' } })
  const sharedBody = new Response('done')
  const sharedHeaders = new Headers({ 'x-region': 'eu' })
  return new Hono()
    .use('/play', async (c, next) => {
      await play('before', c.req.url, { ...toolsOf(c), header: c.header })
      await next()
      await play('after', c.req.url, toolsOf(c))
    })
    .get('/play', (c) => handle(c))
    .get('/bare', (c) => handle(c))
    .get('/committed', (c) => handle(c, (made) => server.commitCookies(toolsOf(c).jar(), made)))
    .use('/shared/before/*', (c, next) => (visit(toolsOf(c).jar()), next()))
    .use('/shared/after/*', (c, next) => next().then(() => void visit(toolsOf(c).jar())))
    .use('/shared/committed/*', async (c, next) => {
      const jar = toolsOf(c).jar()
      visit(jar)
      await next()
      c.res = server.commitCookies(jar, c.res)
    })
    .use('/rewritten', async (c, next) => {
      await next()
      const text = await c.res.text()
      toolsOf(c).jar().set('a', '1')
      c.res = new Response(text.toUpperCase(), c.res)
    })
    .get('/rewritten', (c) => c.text('done', 201, { 'x-own': 'yes' }))
    .get('/shared/:place/response', () => shared)
    .get('/shared/:place/body', () => sharedBody)
    .get('/shared/:place/headers', () => new Response('done', { headers: sharedHeaders }))
    .onError((_, c) => c.text('', 500))
}

/** `getRequestListener` comes from a version of @hono/node-server. */
export function listenerOf(getRequestListener) {
  const listener = getRequestListener((...args) => app.fetch(...args))
  const app = createApp()
  return listener
}

const hono = { manual: 'docs/server.md' }
const shared = ['before', 'after', 'committed'].flatMap((place) => [
  `/shared/${place}/response`,
  `/shared/${place}/headers`,
])

export default [
  { ...hono, name: 'Hono', shared },
  {
    ...hono,
    name: 'a Hono route with no middleware',
    path: '/bare',
    places: ['handler'],
    limits: {
      'The handler returns `new Response()`': /jar.*: (response|fetched)$/,
    },
  },
  { ...hono, name: 'Hono with commitCookies', path: '/committed', places: ['handler'] },
]
