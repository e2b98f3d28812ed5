// Each program runs with a jar and with the host's own call. Status, every header and the body must agree.
import http from 'node:http'
import { once } from 'node:events'
import { afterEach, describe, expect, test } from 'vitest'
import { Hono } from 'hono'
import { setCookie as honoSet } from 'hono/cookie'
import * as h3 from 'h3'
import * as h31 from 'h3-1'
import express from 'express'
import Koa from 'koa'
import Fastify from 'fastify'
import { commitCookies, createServerJar } from 'livejar/server'

const { Response: NativeResponse, Request: NativeRequest } = globalThis
afterEach(() => {
  for (const [name, value] of [
    ['Response', NativeResponse],
    ['Request', NativeRequest],
  ])
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true })
})
const line = (value) => `v=${value}; Path=/`
const ROOT = { path: '/' }

/** What Alice and then Bob get. */
async function visit(listener, ignore = []) {
  const server = http.createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const seen = []
  try {
    for (const who of ['alice', 'bob']) {
      const { port } = server.address()
      const request = http.get({
        host: '127.0.0.1',
        port,
        agent: false,
        headers: { cookie: `sid=${who}` },
      })
      const [response] = await once(request, 'response')
      let body = ''
      for await (const chunk of response) body += chunk
      const headers = { ...response.headers }
      for (const name of ['date', ...ignore]) delete headers[name]
      headers['set-cookie'] = headers['set-cookie']
        ?.map((l) => l.toLowerCase().split('; ').sort().join('; '))
        .sort()
      seen.push({ status: response.statusCode, headers, body })
    }
  } finally {
    server.close()
  }
  return seen
}
const agree = async (make, ignore) =>
  expect(await visit(await make(true), ignore)).toEqual(await visit(await make(false), ignore))
const whoIs = (request) => request.headers.get('cookie').slice(4)

describe.each(['@hono/node-server', 'hono-node-server-2'])('%s', (name) => {
  const listen = async (fetch) => (await import(name)).getRequestListener(fetch)
  const responses = {
    text: () => new Response('hi'),
    json: () => Response.json({ a: 1 }, { status: 201 }),
    bytes: () => new Response(new Uint8Array([65, 66])),
    blob: () => new Response(new Blob(['hi'], { type: 'text/x-a' })),
    empty: () => new Response(null, { status: 204 }),
    redirect: () => new Response(null, { status: 302, headers: { location: '/x' } }),
    stream: () => new Response(new Blob(['hi']).stream()),
    'own cookie': () => new Response('hi', { headers: [['set-cookie', 'own=1']] }),
    'edited later': () => {
      const r = new Response('hi')
      r.headers.set('x-a', '1')
      return r
    },
  }
  describe.each(Object.entries(responses))('%s', (_, respond) => {
    // The server spells a default content type in several ways, so a program's own header is compared.
    const typed = () => {
      const r = respond()
      if (r.status < 204) r.headers.set('content-type', 'text/x-a')
      return r
    }
    test('commitCookies, and a header set on the copy', () =>
      agree(
        (useJar) =>
          listen((request) => {
            let response = typed()
            if (useJar) {
              const jar = createServerJar(request)
              jar.set('v', jar.get('sid'))
              response = commitCookies(jar, response)
            } else response.headers.append('set-cookie', line(whoIs(request)))
            response.headers.set('x-after', '1')
            return response
          }),
        respond === responses.stream ? ['content-length', 'transfer-encoding'] : [],
      ))
    test('a jar in the context writes after next()', () =>
      agree(
        (useJar) => {
          const app = new Hono()
          app.use(async (c, next) => {
            c.set('jar', createServerJar(c.req.raw, { response: c }))
            await next()
            if (useJar) c.get('jar').set('v', whoIs(c.req.raw))
            else honoSet(c, 'v', whoIs(c.req.raw), ROOT)
            c.header('x-after', '1')
          })
          return listen(app.get('/', typed).fetch)
          // On version 1, Hono's own `c.header` forgets a header that was set after the response was made.
        },
        name === '@hono/node-server' ? ['content-type', 'x-a'] : [],
      ))
  })
  test.each(['Headers', 'Response'])('a module-level %s takes no cookie', async (kind) => {
    for (const when of ['commit', 'before', 'after']) {
      const headers = new Headers({ 'x-a': '1' })
      let kept
      const respond = () =>
        kind === 'Headers'
          ? new Response('hi', { headers })
          : (kept ??= new Response(null, { status: 204, headers }))
      const app = new Hono()
      app
        .use(async (c, next) => {
          const jar = createServerJar(c.req.raw, { response: c })
          const write = () => jar.get('sid') === 'alice' && jar.set('v', 'alice')
          if (when === 'before') write()
          await next()
          if (when === 'after') write()
        })
        .get('/', respond)
      const commit = (request) => {
        const jar = createServerJar(request)
        if (jar.get('sid') === 'alice') jar.set('v', 'alice')
        return commitCookies(jar, respond())
      }
      const seen = await visit(await listen(when === 'commit' ? commit : app.fetch))
      expect(seen.map((r) => [when, r.status < 300, r.headers['set-cookie']?.length])).toEqual([
        [when, true, 1],
        [when, true, undefined],
      ])
    }
  })
})

test.each(['text', 'Response', 'redirect'])('h3 2, a jar in the context, %s', (end) =>
  agree((useJar) =>
    h3.toNodeHandler(
      new h3.H3()
        .use((e) => {
          e.context.jar = createServerJar(e.req, { response: e })
        })
        .get('/', (e) => {
          if (useJar) e.context.jar.set('v', e.context.jar.get('sid'))
          else h3.setCookie(e, 'v', h3.getCookie(e, 'sid'), ROOT)
          return end === 'text' ? 'hi' : end === 'redirect' ? h3.redirect('/x') : new Response('hi')
        }),
    ),
  ),
)

test.each([
  ['plain', {}],
  ['a cache of its own', { cache: { options: {} } }],
])('h3 1, %s', (_, context) =>
  agree((useJar) =>
    h31.toNodeListener(
      h31.createApp().use(
        h31.eventHandler((e) => {
          Object.assign(e.context, context)
          if (useJar) {
            const jar = createServerJar(e.node.req, { response: e })
            jar.set('v', jar.get('sid'))
          } else h31.setCookie(e, 'v', h31.getCookie(e, 'sid'), ROOT)
          return 'hi'
        }),
      ),
    ),
  ),
)

test('Express, with a `context` on the response', () =>
  agree((useJar) =>
    express().get('/', (req, res) => {
      res.context = {}
      if (useJar) createServerJar(req, { response: res }).set('v', '1')
      else res.cookie('v', '1', ROOT)
      res.redirect('/x')
    }),
  ))

test('Koa, with `node` and `context` of its own', () =>
  agree((useJar) =>
    new Koa()
      .use((ctx) => {
        Object.assign(ctx, { node: { id: 1 }, context: {} })
        if (useJar) createServerJar(ctx.req, { response: ctx }).set('v', '1')
        else ctx.cookies.set('v', '1', { ...ROOT, httpOnly: false })
        ctx.body = 'hi'
      })
      .callback(),
  ))

test('Fastify, a write in a hook', () =>
  agree(async (useJar) => {
    const app = Fastify()
      .addHook('onRequest', async (request, reply) => {
        if (useJar) createServerJar(request.raw, { response: reply }).set('v', '1')
        else reply.header('set-cookie', line(1))
      })
      .get('/', async () => 'hi')
    await app.ready()
    return app.routing
  }))
