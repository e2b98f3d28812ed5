import { refuse } from '../error.js'
import { createJarOver } from '../jar/jar.js'
import { attributeOf, createShelf } from '../jar/shelf.js'
import { createShelfStore } from '../jar/shelfStore.js'
import type { CookieJar, JarOptions } from '../jar/types.js'
import { toDefinition, type Cookie } from '../typed/definition.js'
import { readRequest, type CookieSource } from './request.js'
import { checkResponse, replaceLines, type CookieTarget } from './response.js'

/** What `createServerJar` takes. */
export interface ServerJarOptions extends JarOptions {
  /** Where to keep `Set-Cookie` up to date. Without it, send `getSetCookie()` yourself. */
  response?: CookieTarget | undefined
}

/** One request's cookies. Its reads see its own writes. */
export interface ServerJar extends CookieJar {
  /** The `Set-Cookie` lines for its writes: the last for each name, domain, path and partition. */
  getSetCookie(): string[]
  /**
   * The text of just these cookies, in a plain object, to send to the page as `initial`. A request
   * does not say which cookies are HttpOnly, so never pick a secret.
   */
  pick(...cookies: Cookie[]): Record<string, string>
}

// Runtimes disagree on how to send anything else in a header.
const isAscii = (text: string): boolean => /^[ -~]*$/.test(text)

/** What makes two lines the same cookie to a browser. */
function identityOf(line: string): string {
  const domain = attributeOf(line, 'Domain')?.toLowerCase().replace(/^\./, '')
  return JSON.stringify([
    line.split('=', 1),
    domain,
    attributeOf(line, 'Path'),
    attributeOf(line, 'Partitioned'),
  ])
}

/**
 * A jar for one request. It starts no timer and shares nothing with other requests.
 *
 * @example
 * const jar = createServerJar(request, { response })
 * jar.set('sid', token, { httpOnly: true, secure: true })
 */
export function createServerJar(request: CookieSource, options: ServerJarOptions = {}): ServerJar {
  const { response } = options
  if (response) checkResponse(response)
  const shelf = createShelf(readRequest(request))
  const lines = new Map<string, string>()

  const store = createShelfStore(shelf, (writes) => {
    const added = new Map<string, string>()
    for (const [line, name] of writes) {
      if (!isAscii(line)) {
        refuse('invalid-value', name, 'would put more than ASCII in a header. Percent-encode it.')
      }
      added.set(identityOf(line), line)
    }
    if (response) {
      const earlier = new Set([...added.keys()].map((identity) => lines.get(identity)))
      replaceLines(response, writes[0]![1], [...added.values()], earlier)
    }
    for (const [identity, line] of added) {
      lines.delete(identity)
      lines.set(identity, line)
    }
    shelf.write(writes)
  })

  const jar = createJarOver(
    {
      ...store,
      // A name that no header can spell survives `clear`, and does not stop it.
      erase(targets) {
        const held = store.watcher.read()
        store.erase(
          new Map([...targets].filter(([name]) => isAscii(held.get(name)?.find(Boolean) ?? ''))),
        )
      },
    },
    options,
  )

  function pick(...cookies: Cookie[]): Record<string, string> {
    const entries = cookies.flatMap((cookie) => {
      const definition = toDefinition(cookie)
      if (definition.httpOnly) {
        refuse(
          'invalid-attribute',
          definition.name,
          'is httpOnly. Keep it out of pick and the page.',
        )
      }
      const [text] = jar.getEvery(definition)
      return text === undefined ? [] : [[definition.name, text]]
    })
    return Object.fromEntries(entries)
  }

  return Object.assign(jar, { pick, getSetCookie: () => [...lines.values()] })
}
