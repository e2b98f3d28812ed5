// @hono/node-server replaces the global Request and Response, so each version has a test file of its own.
import { Hono } from 'hono'
import { commitCookies, createServerJar } from 'livejar/server'
import { expect, test } from 'vitest'
import { listen } from '../helpers/listen.js'
import hono, { listenerOf } from './hono.js'
import { plainHosts } from './plainHosts.js'
import { responseWith } from './play.js'

export function honoSuite(getRequestListener) {
  plainHosts(hono.map((host) => ({ ...host, listener: () => listenerOf(getRequestListener) })))

  test.for(['/committed', '/by-middleware'])(
    'a header that was set after the Response was made is kept: %s',
    async (path, context) => {
      function respond() {
        const response = new Response('done', { headers: { 'x-early': '1' } })
        response.headers.set('x-late', '2')
        return response
      }
      const write = (c, response) => {
        const jar = createServerJar(c.req.raw, { response })
        jar.set('a', '1')
        return jar
      }
      const app = new Hono()
        .get('/committed', (c) => commitCookies(write(c), respond()))
        .get('/by-middleware', (c, next) => (write(c, c), next()), respond)
      const server = await listen(getRequestListener(app.fetch))
      context.onTestFinished(server.close)
      expect(Object.fromEntries((await fetch(server.url + path)).headers)).toMatchObject({
        'x-early': '1',
        'x-late': '2',
        'set-cookie': 'a=1; Path=/',
      })
    },
  )

  // The cells excuse this route, as Hono drops what the jar wrote.
  test('a route with no middleware sends the cookies of its own Response', async (context) => {
    const lines = ['a=own; Path=/', 'b=; Path=/; Max-Age=0', 'c=YWJj+/8=; Path=/']
    const app = new Hono().get('/', (c) => {
      const jar = createServerJar(c.req.raw, { response: c })
      for (const name of ['a', 'b', 'c']) jar.set(name, 'jar')
      return responseWith(lines)
    })
    const server = await listen(getRequestListener(app.fetch))
    context.onTestFinished(server.close)
    expect((await fetch(server.url)).headers.getSetCookie()).toEqual(lines)
  })
}
