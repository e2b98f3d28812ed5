// Nuxt answers one request with several: for islands, `useFetch` and the error page. Each gets a copy
// of the outer request's headers, and none of their `Set-Cookie` lines but the error page's goes out.
// Relies on private details of Nitro and Nuxt, as does this whole folder: `req.__unenv__`, `event._headers`,
// how the error page is fetched, and the order in which Nitro 3 joins lines.
import type { JarOptions } from '../../../core/jar/types.js'
import { addressOf, type Address } from '../../../core/server/address.js'
import { linesOfH3v1 } from '../../../core/server/hosts/h3v1.js'
import { linesOf } from '../../../core/server/hosts/target.js'
import { headersAfter, keepSecrets } from '../../../core/server/innerRequest.js'
import { headerOf } from '../../../core/server/request.js'
import type { ResponseLines } from '../../../core/server/response.js'
import { createServerJar, createServerJarOver } from '../../../core/server/serverJar.js'
import type { ServerJar } from '../../../core/server/types.js'
import { isNitro2, notesOf, requestOf, setRequestHeaders, type NitroEvent } from './event.js'
import { linesOfNitro3 } from './nitro3Lines.js'
import { outerPageOf } from './outerPage.js'

// Nuxt bundles its app and its server apart, so this is shared by name.
const SENT = Symbol.for('livejar.sent')

interface WithSent {
  [SENT]?: { sent: string; passedOn: string }
}

export function linesOfEvent(event: NitroEvent): ResponseLines {
  if (isNitro2(event)) return linesOfH3v1(event)
  const notes = notesOf(event)
  return notes ? linesOfNitro3(event, notes) : linesOf(event)
}

/** The `Cookie` header as it was before `passOn`, unless other code has changed it since. */
function sentHeader(event: NitroEvent): string {
  const request = requestOf(event)
  const header = headerOf(request)
  const earlier = (request.headers as WithSent)[SENT]
  return earlier?.passedOn === header ? earlier.sent : header
}

/** Writes a jar's lines into the request's own headers, so that every copy has them, at any URL. */
function passOn(event: NitroEvent, lines: readonly string[]): void {
  const request = requestOf(event)
  const sent = sentHeader(event)
  setRequestHeaders(event, headersAfter({ headers: request.headers }, headerOf(request), lines))
  Object.defineProperty(request.headers, SENT, {
    configurable: true,
    value: { sent, passedOn: headerOf(request) },
  })
}

/** The headers that show an inner request every write so far, h3's own too. */
export function headersSoFar(event: NitroEvent): Record<string, string> {
  const { read, sharedWith } = linesOfEvent(event)
  const lines = read()
  return lines.length && !sharedWith ? headersAfter(requestOf(event), sentHeader(event), lines) : {}
}

/** A jar whose writes reach the browser and every inner request. */
export function jarOf(event: NitroEvent, options?: JarOptions): ServerJar {
  // Of another server than Nitro, only the request and the response are known.
  if (!isNitro2(event) && !notesOf(event)) {
    return createServerJar(event.req, { ...options, response: event })
  }
  const request = requestOf(event)
  const lines = linesOfEvent(event)
  const page = /^[^?]*\/__nuxt_island\//.test(event.path) && outerPageOf(event)
  if (page && !lines.sharedWith) return jarOf(page, options)

  const { write } = lines
  const writeAndPassOn: typeof write = (added, replaced, cookie) => {
    write(added, replaced, cookie)
    passOn(event, added)
  }
  const getAddress = (): Address => addressOf(request)
  const jar = createServerJarOver(
    sentHeader(event),
    { ...lines, write: writeAndPassOn },
    options,
    getAddress,
  )
  return keepSecrets(jar, request.headers)
}
