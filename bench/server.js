// What a server does on each request. It runs in Node, and times are in milliseconds.
import * as cookie from 'cookie'
import { createServerJar } from 'livejar/server'
import { RequestCookies, ResponseCookies } from 'next/dist/server/web/spec-extension/cookies.js'
import { ServerResponse } from 'node:http'
import { headerOf } from './parse.js'
import { interleave } from './workload.js'

const ATTRIBUTES = { path: '/', maxAge: 3600, sameSite: 'lax' }

// Each contender reads two cookies, and with `write` also gives the line for a third.
const contenders = {
  livejar({ text }, [one, other], write) {
    const jar = createServerJar(text)
    const read = jar.get(one) && jar.get(other)
    if (!write) return read
    jar.set('theme', 'dark', ATTRIBUTES)
    return read && jar.getSetCookie()[0]
  },
  cookie({ text }, [one, other], write) {
    const all = cookie.parse(text)
    const read = all[one] && all[other]
    return write ? read && cookie.serialize('theme', 'dark', ATTRIBUTES) : read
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

export function compareRequests(bytes, write, rounds) {
  const text = headerOf(bytes)
  const request = { text, headers: new Headers({ cookie: text }) }
  // One from the middle, which has escapes, and the last.
  const all = Object.keys(cookie.parse(text))
  const names = [all[Math.round(all.length / 8) * 4], all.at(-1)]
  const repeats = Math.round(4e6 / bytes)
  return interleave(contenders, rounds, (handle) => {
    const start = performance.now()
    for (let done = 0; done < repeats; done++) {
      if (!handle(request, names, write)) throw new Error('A cookie was not read.')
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
