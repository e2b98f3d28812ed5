// Nuxt answers one request with several: for islands, `useFetch` and the error page. Each gets a copy
// of the outer request's headers, and none of their `Set-Cookie` lines but the error page's goes out.
import type { JarOptions } from '../../../core/jar/types.js'
import { addressOf } from '../../../core/server/address.js'
import { linesOfH3v1, type H3v1Event } from '../../../core/server/hosts/h3v1.js'
import { headersAfter, keepSecrets } from '../../../core/server/innerRequest.js'
import { headerOf } from '../../../core/server/request.js'
import { createServerJarOver } from '../../../core/server/serverJar.js'
import type { ServerJar } from '../../../core/server/types.js'

// Nuxt bundles its app and its server apart, so these are shared by name.
const PAGE = Symbol.for('livejar.page')
const SENT = Symbol.for('livejar.sent')

export interface NitroEvent extends H3v1Event {
  readonly path: string
  readonly context: H3v1Event['context'] & { [PAGE]?: NitroEvent }
  readonly node: H3v1Event['node'] & {
    readonly req: {
      /** In an inner request, the context of the outer one. It is not documented. */
      readonly __unenv__?: { [PAGE]?: NitroEvent }
      readonly headers: { [SENT]?: { sent: string; passedOn: string } }
    }
  }
}

/** The `Cookie` header as it was before `passOn`, unless other code has changed it since. */
function sentHeader({ node: { req } }: NitroEvent): string {
  const header = headerOf(req)
  const earlier = req.headers[SENT]
  return earlier?.passedOn === header ? earlier.sent : header
}

/** Writes a jar's lines into the request's own headers, so that every copy has them, at any URL. */
function passOn(event: NitroEvent, lines: readonly string[]): void {
  const { req } = event.node
  const sent = sentHeader(event)
  Object.assign(req.headers, headersAfter({ headers: req.headers }, headerOf(req), lines))
  Object.defineProperty(req.headers, SENT, {
    configurable: true,
    value: { sent, passedOn: headerOf(req) },
  })
}

/** The headers that show an inner request every write so far, h3's own too. */
export function headersSoFar(event: NitroEvent): Record<string, string> {
  const { read, sharedWith } = linesOfH3v1(event)
  const lines = read()
  return lines.length && !sharedWith ? headersAfter(event.node.req, sentHeader(event), lines) : {}
}

/** Lets the islands of the page that is being rendered find its request. */
export function markPage(event: NitroEvent): void {
  event.context[PAGE] = event
}

/** A jar whose writes reach the browser and every inner request. */
export function jarOf(event: NitroEvent, options?: JarOptions): ServerJar {
  const { req } = event.node
  const lines = linesOfH3v1(event)
  const page = /^[^?]*\/__nuxt_island\//.test(event.path) && req.__unenv__?.[PAGE]
  if (page && !lines.sharedWith) return jarOf(page, options)

  const { write } = lines
  const writeAndPassOn: typeof write = (added, replaced, cookie) => {
    write(added, replaced, cookie)
    passOn(event, added)
  }
  lines.write = writeAndPassOn
  const jar = createServerJarOver(sentHeader(event), lines, options, () => addressOf(req))
  return keepSecrets(jar, req.headers)
}
