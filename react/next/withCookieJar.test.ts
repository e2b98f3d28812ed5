// @vitest-environment node
import { notFound, permanentRedirect, redirect } from 'next/navigation.js'
import { NextRequest, NextResponse } from 'next/server.js'
import { expect, test } from 'vitest'
import { withCode } from '../../test/suites/jarSuite.ts'
import { withCookieJar } from './withCookieJar.ts'

const run = (handler) =>
  withCookieJar(handler)(
    new NextRequest('http://localhost/', { headers: { cookie: 'a=1; b=2', accept: 'text/html' } }),
  )

/** The headers that Next gives the rest of the request. */
const passedOn = ({ headers }) =>
  Object.fromEntries(
    headers
      .get('x-middleware-override-headers')
      .split(',')
      .map((name) => [name, headers.get(`x-middleware-request-${name}`)]),
  )

test("a rewrite keeps the request's headers, and gets the jar's writes and Next's own", async () => {
  const response = await run((_, jar) => {
    const rewrite = NextResponse.rewrite('http://localhost/other')
    jar.remove('a')
    rewrite.cookies.set('own', '100%')
    jar.set('c', '3')
    return rewrite
  })
  expect(response.headers.getSetCookie().map((line) => line.split(';')[0])).toEqual([
    'a=',
    'c=3',
    'own=100%25',
  ])
  expect(response.headers.get('x-middleware-rewrite')).toBe('http://localhost/other')
  expect(passedOn(response)).toEqual({ accept: 'text/html', cookie: 'b=2; c=3; own=100%25' })
})

test('request headers that the handler chose are kept', async () => {
  const response = await run((_, jar) => {
    jar.set('c', '3')
    return NextResponse.next({ request: { headers: new Headers({ cookie: 'b=2', nonce: 'n' }) } })
  })
  expect(passedOn(response)).toEqual({ cookie: 'b=2; c=3', nonce: 'n' })
})

test('an immutable redirect carries the cookies, and a write after it throws', async () => {
  let kept
  const response = await run(
    (_, jar) => ((kept = jar).set('c', '3'), Response.redirect('http://localhost/x')),
  )
  expect([response.status, response.headers.getSetCookie()]).toEqual([302, ['c=3; Path=/']])
  expect(() => kept.set('d', '4')).toThrow(withCode('unavailable'))
})

test('an error with no write before it is left to Next', async () => {
  await expect(run(() => JSON.parse('{'))).rejects.toThrow(SyntaxError)
})

test.each([
  [() => redirect('/next?a;b'), 307, '/next?a;b'],
  [() => permanentRedirect('/next'), 308, '/next'],
  [notFound, 404, null],
])('a write goes out after %s', async (leave, status, location) => {
  const response = await run((_, jar) => (jar.set('c', '3'), leave()))
  expect([
    response.status,
    response.headers.get('location'),
    response.headers.getSetCookie(),
  ]).toEqual([status, location, ['c=3; Path=/']])
})

test("the page reads the jar's writes, whatever the proxy's URL seems to be", async () => {
  const proxy = withCookieJar((_, jar) => {
    jar.remove('sid', { domain: 'shop.test' })
    jar.set('lang', 'fr', { path: '/rewritten' })
  })
  const { headers } = await proxy(
    new NextRequest('http://inner/page', { headers: { cookie: 'sid=1; lang=en' } }),
  )
  expect(headers.get('x-middleware-request-cookie')).toBe('lang=fr')
})
