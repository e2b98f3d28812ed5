// Development only: see ../warn.ts.
import { CookieError } from '../error.js'
import type { BasicJar } from '../jar/basicJar.js'
import { isServerJar } from '../jar/isServerJar.js'
import { hasPage } from '../page/document.js'
import { warnOnce } from '../warn.js'
import type { ReadableJar } from './provided.js'

/** What is wrong with a hook's `initial`, if anything. */
export function errorIn(initial: unknown): CookieError | undefined {
  const isText = (text: unknown): boolean => text == null || typeof text === 'string'
  const isRecord = Object.prototype.toString.call(initial) === '[object Object]'
  if (initial == null || (isRecord && Object.values(initial).every(isText))) return undefined
  return new CookieError(
    'invalid-value',
    "A hook's initial must be a record of text by name. Pass what jar.pick returns.",
  )
}

/** `htmlJar`, but it names a cookie that the page has and that hydration reads as absent. */
export function warningOfDefaults(
  htmlJar: ReadableJar | undefined,
  live: Pick<BasicJar, 'get'>,
): ReadableJar {
  return {
    get(cookie) {
      const text = htmlJar?.get(cookie)
      const isInPage = hasPage() && !isServerJar(live)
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
