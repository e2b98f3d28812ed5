// @vitest-environment node
import Fastify from 'fastify'
import * as h3 from 'h3/node'
import * as h3v1 from 'h3-1'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { createServerJar } from 'livejar/server'
import { ServerResponse } from 'node:http'
import { createStaticHandler, redirect } from 'react-router'
import { expect, test, vi } from 'vitest'
import { withCode } from '../../../test/suites/jarSuite.ts'
import { listen } from '../../../test/helpers/listen.js'

// The crossing of hosts, writers and endings is in test/hosts. These are the corners beside it.
const pairsOf = ({ headers }) => headers.getSetCookie().map((line) => line.split(';')[0])

async function ask(context, listener) {
  const server = await listen(await listener)
  context.onTestFinished(server.close)
  return fetch(server.url, { headers: { cookie: 'old=1; kept=1' }, redirect: 'manual' })
}

test("Hono: a write after next() arrives, and so does a returned Response's own cookie", async () => {
  const app = new Hono()
    .use(async (c, next) => {
      const jar = createServerJar(c.req.raw, { response: c })
      jar.set('before', '1')
      await next()
      jar.set('after', jar.get('own') ?? 'none')
    })
    .get('/', () => new Response('', { headers: { 'set-cookie': 'own=2' } }))
    .get('/away', () => Response.redirect('http://localhost/'))
  expect(pairsOf(await app.request('/'))).toEqual(['before=1', 'own=2', 'after=2'])
  expect(pairsOf(await app.request('/away'))).toEqual(['before=1', 'after=none'])
})

test('Hono: the later write wins on an error, and over a Response that was made before it', async () => {
  const jarOf = (c) => c.get('jar')
  const app = new Hono()
    .use((c, next) => {
      c.set('jar', createServerJar(c.req.raw, { response: c }))
      jarOf(c).set('sid', 'renewed')
      return next()
    })
    .get('/error', () => {
      const res = new Response('', { headers: { 'set-cookie': 'sid=; Path=/; Max-Age=0' } })
      throw new HTTPException(401, { res })
    })
    .get('/early', (c) => {
      const response = c.text('')
      jarOf(c).remove('sid')
      return response
    })
  expect(pairsOf(await app.request('/error'))).toEqual(['sid=renewed', 'sid='])
  expect(pairsOf(await app.request('/early'))).toEqual(['sid='])
})

test.each(['get', 'set'])(
  "Hono: after a jar's %s, the handler's own header wins",
  async (method) => {
    const app = new Hono()
      .use((c, next) => (c.header('Cache-Control', 'public, s-maxage=600'), next()))
      .get('/', (c) => {
        createServerJar(c.req.raw, { response: c })[method]('a', '1')
        return c.json('mine', 200, { 'Cache-Control': 'private' })
      })
    expect((await app.request('/')).headers.get('cache-control')).toBe('private')
  },
)

test('Fastify and h3 2: a line on the Node response is seen and kept', async (context) => {
  const write = (node, request, response) => {
    node.setHeader('set-cookie', 'raw=1')
    const jar = createServerJar(request, { response })
    return jar.set('copy', jar.get('raw'))
  }
  const fastify = Fastify().get('/', async (request, reply) => write(reply.raw, request, reply))
  await fastify.ready()
  expect(pairsOf(await ask(context, fastify.routing))).toEqual(['raw=1', 'copy=1'])
  // On Node 20, h3 sends only the last cookie once the Node response has any header of its own.
  const app = new h3.H3().get('/', (event) => {
    write(event.runtime.node.res, event.req, event)
    return pairsOf(event.res)
  })
  expect(await (await ask(context, h3.toNodeHandler(app))).json()).toEqual(['raw=1', 'copy=1'])
})

test("React Router: a loader's redirect carries the jar's writes and its own", async () => {
  function loader({ request }) {
    const headers = new Headers({ 'set-cookie': 'first=1' })
    createServerJar(request, { response: headers }).set('a', '2')
    headers.append('set-cookie', 'own=3')
    const second = createServerJar(request, { response: headers })
    second.set('b', second.get('a') + second.get('own'))
    throw redirect('/next', { headers })
  }
  const response = await createStaticHandler([{ path: '/', loader }]).query(
    new Request('http://localhost/'),
  )
  expect([response.status, pairsOf(response)]).toEqual([302, ['first=1', 'a=2', 'own=3', 'b=23']])
})

test.each([{}, 'text', new Response(), new URLSearchParams(), Promise.resolve(), { res: {} }])(
  'refuses %o as a response at once',
  (response) => {
    expect(() => createServerJar('', { response })).toThrow(withCode('invalid-value'))
  },
)

test('a response of just getHeader and setHeader, that tells spellings apart, gets one header', () => {
  const headers = {}
  const res = {
    getHeader: (name) => headers[name],
    setHeader: (name, value) => (headers[name] = value),
    removeHeader: (name) => delete headers[name],
    appendHeader: (name, value) => (headers[name] = [headers[name] ?? [], value].flat()),
  }
  const jar = createServerJar('', {
    response: { getHeader: res.getHeader, setHeader: res.setHeader },
  })
  h3v1.setCookie({ node: { res } }, 'a', 'older')
  jar.set('a', 'newer')
  expect(headers).toEqual({ 'set-cookie': ['a=older; Path=/', 'a=newer; Path=/'] })
})

test("h3 2: a write in the app's onResponse is refused, and one to its response arrives", async () => {
  function onResponse(response, event) {
    const write = (target) => createServerJar(event.req, { response: target }).set('a', '1')
    expect(() => write(event)).toThrow(withCode('unavailable'))
    write(response.headers)
  }
  const app = new h3.H3({ onResponse }).get('/', () => 'done')
  expect(pairsOf(await app.request('/'))).toEqual(['a=1'])
})

test("h3 2: an error carries the jar's write, and not h3's later one, as the manual says", async () => {
  const ask = (remove) =>
    new h3.H3({ silent: true })
      .get('/', (event) => {
        const jar = createServerJar(event.req, { response: event })
        jar.set('sid', 'renewed')
        remove(event, jar)
        throw new h3.HTTPError({ status: 401 })
      })
      .request('/')
  expect(pairsOf(await ask((event) => h3.deleteCookie(event, 'sid')))).toEqual(['sid=renewed'])
  expect(pairsOf(await ask((_, jar) => jar.remove('sid')))).toEqual(['sid='])
})

test('h3 2: a write in the onResponse middleware arrives', async () => {
  const write = (_, event) => void createServerJar(event.req, { response: event }).set('a', '1')
  const app = new h3.H3().use(h3.onResponse(write)).get('/', () => 'done')
  expect(pairsOf(await app.request('/'))).toEqual(['a=1'])
})

test.each([
  ['an isr route', { _nitro: { routeRules: { isr: true } } }, undefined],
  ['a cached handler', { _nitro: {}, cache: { options: {} } }, undefined],
  [
    'a cached handler that varies on cookie',
    { _nitro: {}, cache: { options: { varies: ['Cookie'] } } },
    'mine',
  ],
])('h3 1: on %s every write is declined, with a warning', async (name, context, read) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const res = new ServerResponse({})
  const event = Object.assign(
    h3v1.createEvent({ method: 'GET', headers: { cookie: 'a=mine' } }, res),
    { context },
  )
  const jar = createServerJar(event.node.req, { response: event })
  const results = [
    jar.set(name, '1'),
    jar.remove('a'),
    jar.clear(['a']),
    jar.forward(['a=1'], ['a']),
  ]
  await expect(jar.update('a', () => '1')).rejects.toThrow(withCode('declined'))
  expect([results, jar.get('a'), res.getHeaderNames()]).toEqual([
    [false, false, ['a'], []],
    read,
    [],
  ])
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(`"${name}" was not written`))
  warn.mockRestore()
})

test.each([
  ['a cache of its own', { cache: { options: { max: 100 } } }, {}],
  ["a Nuxt request's headers", {}, { 'x-livejar-shared': '1', 'x-nitro-prerender': '/' }],
])('h3 1: a plain app with %s reads and writes', (_, context, headers) => {
  const res = new ServerResponse({})
  const request = { method: 'GET', headers: { ...headers, cookie: 'a=mine' } }
  const event = Object.assign(h3v1.createEvent(request, res), { context })
  const jar = createServerJar(request, { response: event })
  expect([jar.get('a'), jar.set('b', '1'), res.getHeader('set-cookie')]).toEqual([
    'mine',
    true,
    ['b=1; Path=/'],
  ])
})

test("h3 1: in Nitro's request hook, a shared page's inner request has no cookies", () => {
  const request = { method: 'GET', headers: { 'x-livejar-shared': '1', cookie: 'a=mine' } }
  const event = h3v1.createEvent(request, new ServerResponse({}))
  event.context.nitro = { errors: [] }
  expect(createServerJar(request, { response: event }).get('a')).toBeUndefined()
})
