import { attempt } from '../attempt.js'
import { DEV } from '../dev.js'
import { refuse } from '../error.js'
import { createJarOver } from '../jar/jar.js'
import type { JarOptions } from '../jar/types.js'
import { rawEncoding } from '../text/encodings.js'
import { toDefinition, type Cookie } from '../typed/definition.js'
import { addressOf, type Address } from './address.js'
import { refuseClientReference } from './clientReference.js'
import { onlyWriting, saysClosed } from './closedRequest.js'
import { chooseLines, warnOfForeignDomains, type Upstream } from './forward.js'
import { linesOf, type CookieTarget } from './hosts/target.js'
import { headerOf, type CookieSource } from './request.js'
import type { ResponseLines } from './response.js'
import { trackResponseCookies, type ResponseCookies } from './responseCookies.js'
import { createServerStore } from './serverStore.js'
import { declineWrites } from './sharedJar.js'
import type { ServerJar } from './types.js'

/** What `createServerJar` takes. */
export interface ServerJarOptions extends JarOptions {
  /** Where to keep `Set-Cookie` up to date. Without it, call `commitCookies`. */
  response?: CookieTarget | undefined
}

/** How `commitCookies` reaches a jar, of this build or another. */
export const COMMIT: unique symbol = Symbol.for('livejar.commit')

export interface Committable {
  [COMMIT]: ResponseCookies['commit']
}

/** The name of a cookie that a server's code has given. */
export function nameOf(cookie: Cookie): string {
  refuseClientReference(cookie)
  return toDefinition(cookie).name
}

/** The name of a cookie that is to be sent to the page. Throws if it is defined as HttpOnly. */
export function nameToPick(cookie: Cookie): string {
  const name = nameOf(cookie)
  if (toDefinition(cookie).httpOnly)
    refuse('invalid-attribute', name, 'is httpOnly. Keep it out of pick and the page.')
  return name
}

/** A jar over a header, which writes to `lines`. */
export function createServerJarOver(
  header: string,
  lines: ResponseLines | undefined,
  options?: JarOptions,
  getAddress: () => Address = () => addressOf(undefined),
): ServerJar {
  if (lines?.sharedWith) {
    const readable = lines.sharedWith === 'same-cookies' ? header : ''
    return declineWrites(createServerJarOver(readable, undefined, options))
  }
  const response = trackResponseCookies(lines, getAddress)
  const store = createServerStore(header, response)
  const jar = createJarOver(store, options) as ServerJar & Committable

  function pick(...cookies: Cookie[]): Record<string, string> {
    const entries = cookies.flatMap((cookie) => {
      const name = nameToPick(cookie)
      const [text] = jar.getEvery(cookie)
      return text === undefined || store.isHttpOnly(name) ? [] : [[name, text]]
    })
    return Object.fromEntries(entries)
  }

  function forward(upstream: Upstream, names: readonly Cookie[]): string[] {
    if (!Array.isArray(names)) throw new TypeError('forward needs a list of the cookies to copy.')
    const chosen = chooseLines(upstream, names.map(nameOf))
    if (DEV) warnOfForeignDomains(chosen, getAddress())
    // As raw text, a line is refused by a host that would spell it otherwise.
    for (const [name, line] of chosen) {
      response.add([line], toDefinition(name, { encoding: rawEncoding }), true)
    }
    store.refresh()
    return [...new Set(chosen.map(([name]) => name))]
  }

  // Name each function first. V8 puts a literal that is assigned to a property, as in
  // `jar.pick = () => …`, in its old generation. There it keeps the whole request alive, and a server
  // takes twice the CPU. Lint holds all code that runs once a request to this.
  jar.pick = pick
  jar.forward = forward
  jar[COMMIT] = response.commit
  jar.getSetCookie = response.ownLines
  jar.getCookieHeader = store.nextHeader
  return jar
}

/**
 * A jar for one request. It starts no timer and shares nothing with other requests.
 *
 * @example
 * const jar = createServerJar(request, { response })
 * jar.set('sid', token, { httpOnly: true, secure: true })
 */
export function createServerJar(request: CookieSource, options: ServerJarOptions = {}): ServerJar {
  let header: string
  try {
    header = headerOf(request)
  } catch (error) {
    if (!saysClosed(error)) throw error
    return onlyWriting(createServerJar('', options))
  }
  const { response } = options
  const lines = response ? linesOf(response) : undefined
  // The request may have been closed by the time that its address is needed.
  const getAddress = (): Address =>
    attempt(() => addressOf(request, response)) ?? addressOf(undefined, response)
  return createServerJarOver(header, lines, options, getAddress)
}
