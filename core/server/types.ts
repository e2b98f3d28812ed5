import type { CookieJar } from '../jar/types.js'
import type { Cookie } from '../typed/definition.js'
import type { Upstream } from './forward.js'

/** One request's cookies. Its reads also see what other code writes to the response. */
export interface ServerJar extends CookieJar {
  /** The `Set-Cookie` lines for its writes: the last for each name, domain, path and partition. */
  getSetCookie(): string[]
  /**
   * The text of just these cookies, in a plain object, to send to the page as `initial`. A request
   * does not say which cookies are HttpOnly, so never pick a secret. One that is known to be is left out.
   */
  pick(...cookies: Cookie[]): Record<string, string>
  /**
   * Copies these cookies' `Set-Cookie` lines from another server's answer, as they stand. Returns
   * the names that it copied: a malformed line is left out.
   *
   * @example
   * jar.forward(await fetch(backend), ['sid'])
   */
  forward(upstream: Upstream, names: readonly Cookie[]): string[]
  /**
   * The `Cookie` header after the writes so far, for a call to a backend.
   *
   * @example
   * fetch(backend, { headers: { cookie: jar.getCookieHeader() } })
   */
  getCookieHeader(): string
}
