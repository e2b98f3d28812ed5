// @vitest-environment node
import { build } from 'esbuild'
import express from 'express'
import { defineCookie, json, rawEncoding } from 'livejar'
import { createServerJar } from 'livejar/server'
import { runInNewContext } from 'node:vm'
import { expect, test, vi } from 'vitest'
import { devFlagsForEsbuild } from '../../scripts/devFlag.js'
import { listen } from '../../test/helpers/listen.js'
import { jarSuite, withCode } from '../../test/suites/jarSuite.ts'

jarSuite(createServerJar)

const namesAndValues = (lines) => lines.map((line) => line.split(';')[0])

async function serve(context, handler, cookie = '') {
  const server = await listen(handler)
  context.onTestFinished(server.close)
  return fetch(server.url, { headers: { cookie } })
}

test.each([
  ['a string', 'v=host; v=parent'],
  ['Headers', new Headers({ cookie: 'v=host; v=parent' })],
  ['a Request', new Request('http://localhost/', { headers: { cookie: 'v=host; v=parent' } })],
  [
    'a header in pieces',
    { headers: { get: 'a header named get', cookie: ['v=host', 'v=parent'] } },
  ],
])('reads %s, and the first of a name wins', (_, source) => {
  const jar = createServerJar(source)
  expect([jar.get('v'), jar.getAll().v, jar.pick('v').v]).toEqual(['host', 'host', 'host'])
  expect(jar.getEvery('v')).toEqual(['host', 'parent'])
})

test.each([undefined, null, new Headers(), { headers: {} }])('%o has no cookies', (source) => {
  expect({ ...createServerJar(source).getAll() }).toEqual({})
})

test('says so when given the wrong thing, or too much', () => {
  for (const source of [Promise.resolve(new Headers()), { theme: 'dark' }, 7]) {
    expect(() => createServerJar(source)).toThrow(withCode('invalid-value'))
  }
  expect(() => createServerJar('', { response: new Response() })).toThrow(/Fetch Headers/)
  expect(() => createServerJar('a'.repeat(2 ** 20 + 1))).toThrow(withCode('too-large'))
})

test("reads a script's unencoded UTF-8 as the page does, and Latin-1 as it stands", async (context) => {
  const cookie = `${Buffer.from('place=café 北').toString('latin1')}; old=caf\xe9`
  const handler = (request, response) =>
    response.end(JSON.stringify(createServerJar(request).getAll()))
  expect(await (await serve(context, handler, cookie)).json()).toEqual({
    place: 'café 北',
    old: 'café',
  })
})

test('gives one line per name, domain, path and partition', () => {
  const jar = createServerJar('', { attributes: { httpOnly: true } })
  jar.set('a', 'replaced')
  jar.set('a', 'replaced', { domain: '.Example.test' })
  jar.set('a', 'path', { path: '/x' })
  jar.set('a', 'partition', { partitioned: true })
  jar.set('a', 'domain', { domain: 'example.test' })
  jar.set('a', 'plain', { maxAge: 5 })
  expect(namesAndValues(jar.getSetCookie())).toEqual([
    'a=path',
    'a=partition',
    'a=domain',
    'a=plain',
  ])
  expect(jar.getSetCookie().at(-1)).toBe('a=plain; Path=/; Max-Age=5; HttpOnly')
})

test("keeps an Express response up to date, beside other code's cookies", async (context) => {
  const app = express().use((request, response) => {
    const jar = createServerJar(request, { response })
    response.cookie('before', '1')
    jar.set('a', 'first')
    response.cookie('between', '2')
    jar.set('a', `${jar.get('old')}!`)
    jar.remove('old')
    response.end()
  })
  const { headers } = await serve(context, app, 'old=x')
  expect(namesAndValues(headers.getSetCookie())).toEqual(['before=1', 'between=2', 'a=x!', 'old='])
})

test("keeps Fetch Headers up to date, beside other code's cookies", () => {
  const other = 'other=1; Expires=Tue, 01 Jan 2030 00:00:00 GMT'
  const response = new Headers({ 'set-cookie': other })
  const jar = createServerJar('', { response })
  jar.set('a', '1')
  jar.set('a', '2')
  expect(response.getSetCookie()).toEqual([other, 'a=2; Path=/'])
})

test('clear rewrites the response once, however many names the request brought', () => {
  const names = Array.from({ length: 3000 }, (_, index) => `n${index}`)
  const response = new Headers({ 'set-cookie': 'other=1' })
  const jar = createServerJar(`${names.join('=1;')}=1; kept=1; kept=2`, { response })
  jar.set('n7', 'replaced')
  const rewrites = vi.spyOn(response, 'delete')
  expect(jar.clear((name) => name !== 'kept')).toEqual([])
  expect(rewrites).toHaveBeenCalledOnce()
  expect(namesAndValues(response.getSetCookie()).sort()).toEqual(
    ['other=1', ...names.map((name) => `${name}=`)].sort(),
  )
  expect([Object.keys(jar.getAll()), jar.getEvery('kept')]).toEqual([
    ['kept', 'other'],
    ['1', '2'],
  ])
})

test('clear reaches a cookie that the jar wrote on another path', () => {
  const jar = createServerJar('')
  jar.set('a', '1', { path: '/x', domain: 'example.test' })
  expect(jar.clear()).toEqual([])
  expect(jar.getSetCookie().join()).not.toContain('a=1')
})

test('a clear that is refused for one cookie removes none', () => {
  const jar = createServerJar('a=1; b=2')
  const refused = defineCookie('b', { path: 'relative' })
  expect(() => jar.clear(['a', refused])).toThrow(withCode('invalid-attribute'))
  expect([{ ...jar.getAll() }, jar.getSetCookie()]).toEqual([{ a: '1', b: '2' }, []])
})

test('a write after the headers are sent throws, and changes nothing', async (context) => {
  let jar
  await serve(
    context,
    (request, response) => {
      jar = createServerJar(request, { response })
      response.end()
    },
    'a=old',
  )
  expect(() => jar.set('a', 'new')).toThrow(/"a".*headers were sent/)
  expect(() => jar.clear()).toThrow(withCode('unavailable'))
  expect([jar.get('a'), jar.getSetCookie()]).toEqual(['old', []])
})

test('a write to immutable headers throws', () => {
  const jar = createServerJar('', { response: Response.redirect('http://localhost/').headers })
  expect(() => jar.set('a', '1')).toThrow(withCode('unavailable'))
})

test('no line holds more than ASCII, whatever the request held', () => {
  const jar = createServerJar('北=1; a\r\nb=2; __Host-id=3; c=4', {
    attributes: { domain: 'example.test' },
  })
  expect(() => jar.set(defineCookie('r', { encoding: rawEncoding }), 'é')).toThrow(
    withCode('invalid-value'),
  )
  expect(jar.clear()).toEqual(['北', 'a\r\nb'])
  expect(jar.getSetCookie()).toEqual([
    expect.stringMatching(/^__Host-id=; Path=\/; .*Max-Age=0; Secure$/),
    expect.stringMatching(/^c=; Path=\/; Domain=example.test; .*Max-Age=0$/),
  ])
})

test('pick gives a plain object with the text of just those cookies', () => {
  const jar = createServerJar('sid=secret; prefs={%22n%22:1}; lang=fr')
  const picked = jar.pick(defineCookie('prefs', { codec: json() }), 'lang', 'absent')
  expect(picked).toStrictEqual({ prefs: '{"n":1}', lang: 'fr' })
  expect(() => jar.pick(defineCookie('sid', { httpOnly: true }))).toThrow(
    withCode('invalid-attribute'),
  )
})

test.each([
  ['set, then remove', (jar, set) => (set(), jar.remove('lang'))],
  ['remove, then set', (jar, set) => (jar.remove('lang'), set())],
])('a move to a domain reads as the new value: %s', (_, move) => {
  const jar = createServerJar('lang=en')
  move(jar, () => jar.set('lang', 'fr', { domain: 'example.test' }))
  expect([jar.get('lang'), jar.getAll().lang, jar.getSetCookie().length]).toEqual(['fr', 'fr', 2])
  expect(jar.remove('lang', { domain: '.EXAMPLE.test' })).toBe(true)
})

test('one removal does not claim to remove two cookies of a name', () => {
  const jar = createServerJar('sid=deep; sid=root')
  expect([jar.remove('sid'), jar.get('sid')]).toEqual([false, 'deep'])
  expect([jar.remove('sid'), jar.clear()]).toEqual([false, ['sid']])
  expect(jar.remove('sid', { path: '/app' })).toBe(true)
})

test('an update that would leave a twin rejects, and sends nothing more', async () => {
  const jar = createServerJar('lang=en')
  jar.set('lang', 'fr', { domain: 'example.test' })
  await expect(jar.update('lang', () => undefined)).rejects.toThrow(withCode('declined'))
  expect(namesAndValues(jar.getSetCookie())).toEqual(['lang=fr'])
})

test.each([
  ['%73id=x; sid=real', 'sid', undefined, ['%73id=', 'sid=']],
  ['%73id=old', 'sid', 'new', ['sid=new', '%73id=']],
  ['a%5Fb=1; a%5fb=2', 'a_b', 'new', ['a_b=new', 'a%5Fb=', 'a%5fb=']],
  ['a%3ab=old', 'a:b', 'new', ['a%3ab=new']],
  ['a%7Eb=old', 'a~b', 'new', ['a%7Eb=new']],
])('with %s, writing %s to %s sends %j', (header, name, value, sent) => {
  const jar = createServerJar(header)
  expect(value ? jar.set(name, value) : jar.remove(name)).toBe(true)
  expect(namesAndValues(jar.getSetCookie())).toEqual(sent)
})

test('each of 500 spellings of a name is removed once, and one that was sent twice survives', () => {
  const spell = (bits) =>
    [...'session_id']
      .map((letter, at) => ((bits >> at) & 1 ? `%${letter.charCodeAt(0).toString(16)}` : letter))
      .join('')
  const spellings = Array.from({ length: 500 }, (_, bits) => spell(bits))
  const jar = createServerJar(
    `${spell(7)}=deeper; ${spellings.map((name) => `${name}=1`).join('; ')}`,
  )
  expect([jar.remove('session_id'), jar.remove('session_id')]).toEqual([false, false])
  expect(namesAndValues(jar.getSetCookie()).sort()).toEqual(
    spellings.map((name) => `${name}=`).sort(),
  )
  expect(jar.getCookieHeader()).toBe(`${spell(7)}=deeper`)
})

test.each(['__Host-Http-sid', '__Http-sid'])('removing %s keeps to its prefix', (name) => {
  for (const remove of [(jar) => jar.remove(name), (jar) => jar.clear()]) {
    const jar = createServerJar(`${name}=1`)
    remove(jar)
    expect(jar.getSetCookie()).toEqual([expect.stringMatching(/Max-Age=0; Secure; HttpOnly$/)])
  }
})

test('undefined does not drop a protection at any level, and clears the rest', () => {
  const protections = { secure: true, httpOnly: true, sameSite: 'strict', partitioned: true }
  const all = { ...protections, maxAge: 5, domain: 'example.test' }
  const unset = Object.fromEntries(Object.keys(all).map((key) => [key, undefined]))
  for (const [attributes, cookie, call] of [
    [undefined, defineCookie('a', all), unset],
    [all, defineCookie('a', unset), undefined],
    [all, 'a', unset],
  ]) {
    const jar = createServerJar('', { attributes })
    jar.set(cookie, '1', call)
    expect(jar.getSetCookie()).toEqual([
      'a=1; Path=/; SameSite=strict; Secure; Partitioned; HttpOnly',
    ])
  }
  const jar = createServerJar('', { attributes: { secure: true } })
  jar.set('a', '1', { secure: false })
  expect(jar.getSetCookie()).toEqual(['a=1; Path=/'])
})

test('pick leaves out what is known to be HttpOnly', () => {
  const jar = createServerJar('__Host-Http-id=secret; twin=secret; twin=secret; lang=fr')
  jar.set('sid', 'secret', { httpOnly: true })
  jar.remove('twin', { httpOnly: true })
  expect(jar.pick('sid', '__Host-Http-id', 'twin', 'lang')).toEqual({ lang: 'fr' })
})

test('over a request that the runtime has closed, a write works and a read says why it cannot', () => {
  const request = {
    get headers() {
      throw new TypeError('Request closed')
    },
  }
  const jar = createServerJar(request, { response: new Headers() })
  expect([jar.set('a', '1', { path: '/x' }), jar.getSetCookie()]).toEqual([true, ['a=1; Path=/x']])
  expect(() => jar.get('sid')).toThrow(/before the upgrade/)
})

test('runs with no Node module, no timers and no DOM', async () => {
  const { outputFiles } = await build({
    entryPoints: ['core/server/index.ts'],
    plugins: [devFlagsForEsbuild],
    platform: 'neutral',
    format: 'iife',
    globalName: 'server',
    bundle: true,
    write: false,
  })
  const script = `${outputFiles[0].text}
    const jar = server.createServerJar('a=1')
    jar.subscribe(() => {})
    jar.update('a', (a) => a + 2, { maxAge: 5 }).then(() => jar.getSetCookie().join())`
  expect(await runInNewContext(script, { TextEncoder })).toBe('a=12; Path=/; Max-Age=5')
})

test('a list of lines that every response starts from is left as it was', async (context) => {
  const everyResponse = ['region=eu']
  const server = await listen((request, response) => {
    response.setHeader('Set-Cookie', everyResponse)
    const jar = createServerJar(request, { response })
    if (request.url === '/sign-in') for (const name of ['sid', 'user']) jar.set(name, 'first')
    response.end()
  })
  context.onTestFinished(server.close)
  const ask = async (path) =>
    namesAndValues((await fetch(server.url + path)).headers.getSetCookie())
  expect(await ask('/sign-in')).toEqual(['region=eu', 'sid=first', 'user=first'])
  expect(await ask('/')).toEqual(['region=eu'])
})
