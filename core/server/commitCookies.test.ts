// @vitest-environment node
import * as h3v1 from 'h3-1'
import { createMemoryJar } from 'livejar'
import { commitCookies, createServerJar } from 'livejar/server'
import { expect, test } from 'vitest'
import { withCode } from '../../test/suites/jarSuite.ts'

const linesOf = ({ headers }) => headers.getSetCookie()
const responseWith = (...lines) =>
  new Response('body', { status: 201, headers: lines.map((line) => ['set-cookie', line]) })

test("keeps the response's content, and puts its own lines last, with none twice", async () => {
  const jar = createServerJar('')
  jar.set('a', 'jar')
  jar.set('b', 'jar')
  const sent = commitCookies(jar, responseWith('a=own; Path=/', 'b=jar; Path=/'))
  expect(linesOf(sent)).toEqual(['a=jar; Path=/', 'a=own; Path=/', 'b=jar; Path=/'])
  expect(linesOf(commitCookies(jar, sent))).toEqual(linesOf(sent))
  expect([sent.status, await sent.text()]).toEqual([201, 'body'])
})

test.each([
  ['immutable', Response.redirect('http://localhost/next')],
  ['shared', new Response(null, { headers: { location: 'http://localhost/next' } })],
])('a response that is %s is not changed', (_, response) => {
  const jar = createServerJar('')
  jar.set('sid', 'first')
  const sent = commitCookies(jar, response)
  expect([sent.headers.get('location'), linesOf(sent)]).toEqual([
    'http://localhost/next',
    ['sid=first; Path=/'],
  ])
  commitCookies(createServerJar(''), response).headers.append('set-cookie', 'later=1')
  expect(linesOf(response)).toEqual([])
})

test('a response that was made from the headers gets the writes since, and not what they replaced', () => {
  const headers = new Headers()
  const jar = createServerJar('', { response: headers })
  jar.set('a', 'old')
  jar.set('b', 'kept')
  const response = new Response('', { headers })
  jar.set('a', 'new')
  expect(linesOf(commitCookies(jar, response))).toEqual(['b=kept; Path=/', 'a=new; Path=/'])
})

test('a host that adds its lines to a returned Response sends each once', async () => {
  const handler = h3v1.defineEventHandler((event) => {
    const jar = createServerJar(event.node.req, { response: event })
    jar.set('a', '1')
    return commitCookies(jar, responseWith('own=2'))
  })
  const fetch = h3v1.toWebHandler(h3v1.createApp().use(handler))
  expect(linesOf(await fetch(new Request('http://localhost/')))).toEqual(['a=1; Path=/', 'own=2'])
})

test('afterwards every write throws, and reads go on', async () => {
  const jar = createServerJar('a=1')
  commitCookies(jar, new Response())
  const writes = [
    () => jar.set('a', '2'),
    () => jar.remove('a'),
    () => jar.clear(),
    () => jar.forward(['a=2'], ['a']),
  ]
  for (const write of writes) expect(write).toThrow(withCode('unavailable'))
  await expect(jar.update('a', () => '2')).rejects.toThrow(withCode('unavailable'))
  expect(jar.get('a')).toBe('1')
})

test('says so when given the wrong thing', async () => {
  const jar = createServerJar('')
  for (const args of [
    [jar],
    [jar, Promise.resolve(new Response())],
    [createMemoryJar(), new Response()],
  ]) {
    expect(() => commitCookies(...args)).toThrow(withCode('invalid-value'))
  }
  expect(jar.set('a', '1')).toBe(true)
  const used = responseWith()
  await used.text()
  expect(() => commitCookies(jar, used)).toThrow(/unread body/)
})
