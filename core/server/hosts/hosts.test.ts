// @vitest-environment node
import fastifyCookie from '@fastify/cookie'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import * as h3 from 'h3/node'
import * as h3v1 from 'h3-1'
import { Hono } from 'hono'
import * as hono from 'hono/cookie'
import { HTTPException } from 'hono/http-exception'
import Koa from 'koa'
import { createServerJar } from 'livejar/server'
import { createStaticHandler, redirect } from 'react-router'
import { describe, expect, test } from 'vitest'
import { withCode } from '../../../test/jarSuite.ts'
import { listen } from '../../../test/listen.js'

// Each makes a request listener. Its middleware calls `before`, and its handler answers with what
// `handle` returns. Both get a way to make a jar, and the framework's own way to set a cookie.
const hosts = {
  Express(before, handle) {
    const tools = (request, response) => [
      () => createServerJar(request, { response }),
      (name, value) => response.cookie(name, value),
    ]
    return express()
      .use((request, response, next) => (before(...tools(request, response)), next()))
      .use((request, response) => response.json(handle(...tools(request, response))))
  },
  async Fastify(before, handle) {
    const tools = (request, reply) => [
      () => createServerJar(request, { response: reply }),
      (name, value) =>
        name === 'last'
          ? reply.setCookie(name, value)
          : reply.header('set-cookie', `${name}=${value}`),
    ]
    const app = await Fastify().register(fastifyCookie)
    app.addHook('preHandler', async (request, reply) => void before(...tools(request, reply)))
    await app.get('/', async (request, reply) => handle(...tools(request, reply))).ready()
    return app.routing
  },
  Hono(before, handle) {
    const tools = (c) => [
      () => createServerJar(c.req.raw, { response: c }),
      (name, value) => hono.setCookie(c, name, value),
    ]
    const app = new Hono()
      .use((c, next) => (before(...tools(c)), next()))
      .get('/', (c) => c.json(handle(...tools(c))))
      .onError((_, c) => c.text('', 500))
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  },
  Koa(before, handle) {
    const tools = (ctx) => [
      () => createServerJar(ctx.req, { response: ctx }),
      (name, value) => ctx.cookies.set(name, value),
    ]
    return (
      new Koa()
        // Koa's own error handler drops every header.
        .use((ctx, next) => next().catch(() => (ctx.status = 500)))
        .use((ctx, next) => (before(...tools(ctx)), next()))
        .use((ctx) => (ctx.body = handle(...tools(ctx))))
        .callback()
    )
  },
  'h3 1'(before, handle) {
    const tools = (event) => [
      () => createServerJar(event.node.req, { response: event }),
      (name, value) => h3v1.setCookie(event, name, value),
    ]
    const app = h3v1.createApp()
    app.use(h3v1.defineEventHandler((event) => void before(...tools(event))))
    app.use(h3v1.defineEventHandler((event) => handle(...tools(event))))
    return h3v1.toNodeListener(app)
  },
  'h3 2'(before, handle) {
    const tools = (event) => [
      () => createServerJar(event.req, { response: event }),
      (name, value) => h3.setCookie(event, name, value),
    ]
    const app = new h3.H3({ silent: true })
      .use((event) => void before(...tools(event)))
      .get('/', (event) => handle(...tools(event)))
    return h3.toNodeHandler(app)
  },
}

const pairsOf = ({ headers }) => headers.getSetCookie().map((line) => line.split(';')[0])

async function ask(context, listener) {
  const server = await listen(await listener)
  context.onTestFinished(server.close)
  return fetch(server.url, { headers: { cookie: 'old=1; kept=1' }, redirect: 'manual' })
}

describe.each(Object.entries(hosts))('%s', (_, host) => {
  test("a jar's writes and the framework's all arrive, and a second jar sees them", async (context) => {
    let first
    const response = await ask(
      context,
      host(
        (createJar, setOwn) => {
          setOwn('first', '1')
          first = createJar()
          first.set('a', 'replaced')
          first.remove('old')
        },
        (createJar, setOwn) => {
          const second = createJar()
          setOwn('between', '2')
          first.set('a', '100%')
          second.set('b', `${second.get('a')}!`)
          const seen = [second.getAll(), first.get('b')]
          setOwn('last', '3')
          return seen
        },
      ),
    )
    expect(await response.json()).toEqual([
      { kept: '1', first: '1', between: '2', a: '100%', b: '100%!' },
      '100%!',
    ])
    expect(pairsOf(response).sort()).toEqual([
      'a=100%25',
      'b=100%25!',
      'between=2',
      'first=1',
      'last=3',
      'old=',
    ])
    expect(() => first.set('late', '1')).toThrow(withCode('unavailable'))
  })

  test("an error's response keeps the jar's write", async (context) => {
    const fail = () => JSON.parse('{')
    const response = await ask(
      context,
      host((createJar) => createJar().set('a', '1'), fail),
    )
    expect([response.status, pairsOf(response)]).toEqual([500, ['a=1']])
  })
})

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

test('h3 2: a write in the onResponse middleware arrives', async () => {
  const write = (_, event) => void createServerJar(event.req, { response: event }).set('a', '1')
  const app = new h3.H3().use(h3.onResponse(write)).get('/', () => 'done')
  expect(pairsOf(await app.request('/'))).toEqual(['a=1'])
})
