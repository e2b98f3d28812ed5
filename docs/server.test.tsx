// @vitest-environment node
import cookieParser from 'cookie-parser'
import express from 'express'
import { defineCookie } from 'livejar'
import { createServerJar } from 'livejar/server'
import { expect, test } from 'vitest'
import { listen } from '../test/helpers/listen.js'
import { signed } from './.samples/recipes/signed.ts'
import { finishSignIn } from './.samples/recipes/signIn.ts'
import { renewSession } from './.samples/server/backend.ts'
import { app } from './.samples/rendering/express.tsx'
import { handle } from './.samples/server/handler.ts'

test('Express: markup in a cookie arrives as text, and a secret does not arrive', async (context) => {
  const server = await listen(app)
  context.onTestFinished(server.close)
  const cookie = 'sid=top-secret; nickname=</script><b>'
  const html = await (await fetch(server.url, { headers: { cookie } })).text()
  expect(html).toContain('<h1>&lt;/script&gt;&lt;b&gt;</h1>')
  expect(JSON.parse(/json">(.*?)<\/script>/.exec(html)[1])).toEqual({ nickname: '</script><b>' })
  expect(html).not.toContain('top-secret')
})

test('Fetch-style handler', async () => {
  const response = handle(new Request('http://localhost/', { headers: { cookie: 'visits=2' } }))
  expect(await response.text()).toBe('Visit 3')
  expect(response.headers.getSetCookie()).toEqual(['visits=3; Path=/; HttpOnly'])
})

test('sign-in redirects with the session and its marker', () => {
  const { status, headers } = finishSignIn(new Request('http://localhost/'), 'token')
  expect([status, headers.get('location'), ...headers.getSetCookie()]).toEqual([
    303,
    '/account',
    'sid=token; Path=/; Max-Age=604800; SameSite=lax; Secure; HttpOnly',
    'signed_in=1; Path=/; Max-Age=604800; SameSite=lax; Secure',
  ])
})

test('a signed cookie goes both ways with cookie-parser, and reads as absent when forged', async (context) => {
  const user = defineCookie('user', { codec: signed('secret') })
  const server = await listen(
    express()
      .use(cookieParser('secret'))
      .use((request, response) =>
        response.cookie('user', `${request.signedCookies.user}!`, { signed: true }).end(),
      ),
  )
  context.onTestFinished(server.close)
  const jar = createServerJar('')
  jar.set(user, 'a.d+a é')
  const cookie = jar.getCookieHeader()
  jar.forward(await fetch(server.url, { headers: { cookie } }), [user])
  expect(jar.get(user)).toBe('a.d+a é!')
  for (const forged of ['user=ada', 'user=s:ada.', cookie.replace('a.d', 'b.d'), `${cookie}x`]) {
    expect(createServerJar(forged).get(user)).toBeUndefined()
  }
})

test('a backend gets the cookies so far, and only its session comes back', async (context) => {
  const backend = await listen(({ headers }, response) =>
    response.setHeader('Set-Cookie', [`sid=for-${headers.cookie}; HttpOnly`, 'node=7']).end(),
  )
  context.onTestFinished(backend.close)
  const jar = createServerJar('lang=en')
  jar.set('lang', 'fr')
  expect(await renewSession(jar, backend.url)).toEqual(['sid'])
  expect({ ...jar.getAll() }).toEqual({ lang: 'fr', sid: 'for-lang=fr' })
})
