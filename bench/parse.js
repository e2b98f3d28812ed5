// The measurements that run in Node. Times are in milliseconds.
import * as cookie from 'cookie-2'
import * as cookieEs from 'cookie-es'
import { parse } from 'livejar'
import { interleave, nextValue } from './workload.js'

/** A header of about `bytes`. Every fourth value has escapes. */
export function headerOf(bytes) {
  const pairs = Array.from({ length: Math.round(bytes / 63) }, (_, index) => {
    const value = index % 4 ? nextValue() : `%7B%22id%22%3A%22${nextValue().slice(0, 28)}%22%7D`
    return `cookie_${index}=${value}`
  })
  // One flat string, as a server would hand it over.
  return Buffer.from(pairs.join('; ')).toString('latin1')
}

function timeOf(read, header, repeats) {
  const start = performance.now()
  for (let done = 0; done < repeats; done++) {
    if (!read(header).cookie_0) throw new Error('A cookie was not parsed.')
  }
  return (performance.now() - start) / repeats
}

export function compareParsers(bytes, rounds) {
  const header = headerOf(bytes)
  const contenders = { livejar: parse, cookie: cookie.parseCookie, cookieEs: cookieEs.parse }
  return interleave(contenders, rounds, (read) => timeOf(read, header, Math.round(2e6 / bytes)))
}

/** Time for 1 MiB of `unit`, and for an eighth of that. Linear time makes the ratio about 8. */
export function scaleParser(unit, rounds) {
  const fill = (length) => Buffer.from('cookie_0=1; a='.padEnd(length, unit)).toString('latin1')
  return interleave({ whole: fill(2 ** 20), eighth: fill(2 ** 17) }, rounds, (header) =>
    timeOf(parse, header, 1),
  )
}
