// Development only: see ../warn.ts.
import type { BasicJar } from '../jar/basicJar.js'
import { hasPage } from '../page/document.js'
import { warnOnce } from '../warn.js'
import type { ReadableJar } from './provided.js'

/** Says what is wrong with a hook's `initial`, if anything. */
export function problemWith(initial: unknown): string | undefined {
  if (initial == null) return undefined
  if (Object.prototype.toString.call(initial) !== '[object Object]') {
    return 'initial must be the record that jar.pick returns. Await a promise first.'
  }
  const [name] =
    Object.entries(initial).find(([, text]) => text != null && typeof text !== 'string') ?? []
  return name && `Cookie "${name}" is not text in initial. Use jar.pick.`
}

/** `htmlJar`, but it names a cookie that the page has and that hydration reads as absent. */
export function warningOfDefaults(
  htmlJar: ReadableJar | undefined,
  live: Pick<BasicJar, 'get'>,
): ReadableJar {
  return {
    get(cookie) {
      const text = htmlJar?.get(cookie)
      const isInPage = hasPage() && !('getSetCookie' in live)
      if (text === undefined && isInPage && live.get(cookie) !== undefined) {
        warnOnce(
          `Cookie "${cookie.name}" is in the browser, but the server did not send its value, so the page hydrates with the default. Add it to pick, and pass that as initial. On a static page, this is expected.`,
        )
      }
      return text
    },
    getAll: () => htmlJar?.getAll() ?? {},
  }
}
