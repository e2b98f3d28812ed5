// One app for workerd, Bun and Deno. Each route writes `a=1` with a jar, or with `?by=host` through
// the host's own call. `upgrade` is how the runtime answers a WebSocket.
import { Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import { commitCookies, createServerJar } from 'livejar/server'

const encoder = new TextEncoder()
const stream = () =>
  new ReadableStream({
    async start(controller) {
      controller.enqueue(encoder.encode('first '))
      await new Promise((resolve) => setTimeout(resolve, 20))
      controller.enqueue(encoder.encode('second'))
      controller.close()
    },
  })

export function createApp({ upgrade, upgradeInHono, file }) {
  const endings = {
    body: () => new Response('done', { headers: { 'cache-control': 'private' } }),
    redirect: () => Response.redirect('http://localhost/next', 303),
    stream: () => new Response(stream()),
    file,
  }

  /** `?by=reader` only reads, and `?by=nobody` is its baseline. */
  function useJar(request, by, response) {
    const jar = createServerJar(request, { response })
    if (by === 'reader') jar.get('n')
    else jar.set('a', by === 'jar' ? jar.get('n') : '1')
    return jar
  }

  function handleFetch(request, ending, by, env) {
    if (ending === 'socket') {
      const headers = new Headers()
      if (by === 'host') headers.append('set-cookie', 'a=1; Path=/')
      else if (by !== 'nobody') useJar(request, by, headers)
      return upgrade(request, headers, env, (response) =>
        commitCookies(createServerJar('', { response: headers }), response),
      )
    }
    const response = endings[ending]()
    if (by === 'nobody') return response
    if (by !== 'host') return commitCookies(useJar(request, by), response)
    const copy = new Response(response.body, response)
    copy.headers.append('set-cookie', 'a=1; Path=/')
    return copy
  }

  function play(c, place) {
    const by = c.req.query('by')
    if (c.req.param('place') !== place || by === 'nobody') return
    if (by === 'host') setCookie(c, 'a', '1')
    // After an upgrade, Deno has closed the request, and a jar can only write.
    else useJar(c.req.raw, by === 'jar' && place === 'after' ? 'writer' : by, c)
  }

  const hono = new Hono()
    .use('/hono/:place/*', async (c, next) => {
      c.header('cache-control', 'public, s-maxage=600')
      play(c, 'before')
      await next()
      play(c, 'after')
    })
    .get(
      '/hono/:place/socket',
      upgradeInHono(() => ({ onMessage: ({ data }, socket) => socket.send(data) })),
    )
    .get('/hono/:place/:ending', (c) => endings[c.req.param('ending')]())

  return (request, env) => {
    const { pathname, searchParams } = new URL(request.url)
    const [, kind, ending] = pathname.split('/')
    if (kind !== 'fetch') return hono.fetch(request, env)
    return handleFetch(request, ending, searchParams.get('by'), env)
  }
}
