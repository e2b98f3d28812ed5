// What a server does on each request. It runs in Node, and times are in milliseconds.
import * as cookie from 'cookie-2'
import { createServerJar } from 'livejar/server'
import { RequestCookies, ResponseCookies } from 'next/dist/server/web/spec-extension/cookies.js'
import { ServerResponse } from 'node:http'
import { headerOf } from './parse.js'
import { interleave, nextValue } from './workload.js'

const ATTRIBUTES = { path: '/', maxAge: 3600, sameSite: 'lax' }

/** Short names with plain values, as one flat string. */
function plainHeader(names, bytes) {
  const length = Math.round((bytes - names.join('=; ').length) / names.length)
  const pairs = names.map((name) => `${name}=${nextValue().repeat(2).slice(0, length)}`)
  return Buffer.from(pairs.join('; ')).toString('latin1')
}

export const HEADERS = {
  '1 cookie in 40 B': plainHeader(['sid'], 40),
  '3 cookies in 200 B': plainHeader(['sid', 'lang', '_ga'], 200),
  '15 short names in 1 KB': plainHeader(
    [...'abcdefghijklmno'].map((letter) => `c${letter}`),
    1024,
  ),
  '16 cookies in 1 KB, with escapes': headerOf(1024),
  '130 cookies in 8 KB, with escapes': headerOf(8192),
}

// Each contender reads two cookies. It may then write a third, to a `line` or to a `response`.
const contenders = {
  livejar({ request }, [one, other], write, response) {
    const jar = response ? createServerJar(request, { response }) : createServerJar(request)
    const read = jar.get(one) && jar.get(other)
    if (!write) return read
    jar.set('theme', 'dark', ATTRIBUTES)
    return read && (response ?? jar.getSetCookie()[0])
  },
  cookie({ request }, [one, other], write, response) {
    const all = cookie.parseCookie(request.headers.cookie)
    const read = all[one] && all[other]
    if (!write) return read
    const line = cookie.stringifySetCookie({ name: 'theme', value: 'dark', ...ATTRIBUTES })
    return read && (response?.appendHeader('set-cookie', line) ?? line)
  },
  next({ headers }, [one, other], write) {
    const all = new RequestCookies(headers)
    const read = all.get(one).value && all.get(other).value
    if (!write) return read
    const response = new Headers()
    new ResponseCookies(response).set('theme', 'dark', ATTRIBUTES)
    return read && response.getSetCookie()[0]
  },
}

/** One from the middle, which has escapes if any has, and the last. */
export function namesToRead(header) {
  const all = Object.keys(cookie.parseCookie(header))
  return [all[Math.round(all.length / 8) * 4], all.at(-1)]
}

export function compareRequests(text, write, rounds) {
  const forms = {
    request: { url: '/', headers: { cookie: text } },
    headers: new Headers({ cookie: text }),
  }
  const names = namesToRead(text)
  const repeats = Math.min(4000, Math.round(4e6 / text.length))
  // Next's classes write only to Fetch Headers.
  const { next, ...others } = contenders
  const createResponse = RESPONSES[write === 'response' ? 'a Node response' : 'no response']
  return interleave(write === 'response' ? others : { ...others, next }, rounds, (handle) => {
    const responses = Array.from({ length: repeats }, createResponse)
    const start = performance.now()
    for (const response of responses) {
      if (!handle(forms, names, write, response)) throw new Error('A cookie was not read.')
    }
    return (performance.now() - start) / repeats
  })
}

export const RESPONSES = {
  'no response': () => undefined,
  'a Node response': () => new ServerResponse({ method: 'GET' }),
  'Fetch Headers': () => new Headers(),
}

/** Time to remove 1,000 names one by one, and 100. Linear time makes the ratio about 10. */
export function scaleRemoval(createResponse, rounds) {
  return interleave({ many: 1000, few: 100 }, rounds, (count) => {
    const names = Array.from({ length: count }, (_, index) => `name_${index}`)
    const header = names.map((name) => `${name}=1`).join('; ')
    const start = performance.now()
    const jar = createServerJar(header, { response: createResponse() })
    if (!names.every((name) => jar.remove(name))) throw new Error('A cookie was not removed.')
    return performance.now() - start
  })
}

/** Time to remove a name that a header spells in 2,500 ways, and in 500. Linear time makes the ratio about 5. */
export function scaleSpellings(createResponse, rounds) {
  const name = 'session_identifier'
  const escape = (letter) => `%${letter.charCodeAt(0).toString(16)}`
  const spell = (bits) =>
    [...name].map((letter, at) => ((bits >> at) & 1 ? escape(letter) : letter))
  return interleave({ many: 2500, few: 500 }, rounds, (length) => {
    const header = Array.from({ length }, (_, bits) => `${spell(bits).join('')}=1`).join('; ')
    const start = performance.now()
    const jar = createServerJar(header, { response: createResponse() })
    if (!jar.remove(name)) throw new Error('The cookie was not removed.')
    return performance.now() - start
  })
}
