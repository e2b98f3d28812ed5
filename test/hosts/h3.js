import * as h3 from 'h3/node'
import { createServerJar } from 'livejar/server'
import { fail, fetched, planIn, play, responseWith, streamOf, visit } from './play.js'

const SHARED = new Response(null, { status: 204, headers: { 'set-cookie': 'region=eu' } })

const toolsOf = (event) => ({
  jar: () => createServerJar(event.req, { response: event }),
  set: (name, value) => h3.setCookie(event, name, value),
  remove: (name) => h3.deleteCookie(event, name),
  append: (line) => event.res.headers.append('set-cookie', line),
  header: (name, value) => event.res.headers.set(name, value),
})
const playAt = (place, event) => play(place, event.path, toolsOf(event))

async function handle(event) {
  const lines = await playAt('handler', event)
  return {
    body: () => 'done',
    response: () => responseWith(lines),
    fetched: () => fetched(event.path),
    redirect: () => h3.redirect('/'),
    error: fail,
    404: () => Promise.reject(new h3.HTTPError({ status: 404 })),
    stream: () => streamOf(event.path, toolsOf(event)),
  }[planIn(event.path).ending]()
}

const serve = (config, ...middleware) =>
  h3.toNodeHandler(
    middleware
      .reduce((app, each) => app.use(each), new h3.H3({ silent: true, ...config }))
      .use(async (event) => void (await playAt('before', event)))
      .get('/play', handle)
      .get('/shared', (event) => (visit(toolsOf(event).jar()), SHARED)),
  )

const manual = 'docs/server.md'

export default [
  {
    name: 'h3 2',
    manual,
    limits: { 'Middleware, after a returned `Response`': /^handler response, after jar/ },
    shared: ['/shared'],
    listener: () =>
      serve({}, (event, next) => Promise.resolve(next()).finally(() => playAt('after', event))),
  },
  {
    name: "h3 2's global onResponse",
    manual,
    places: ['after'],
    limits: { 'Other code has used `event.res` there': /^after host/ },
    listener: () => serve({ onResponse: (_, event) => playAt('after', event) }),
  },
]
