// Development only: see ../dev.ts.
import { CookieError } from '../error.js'
import type { BasicJar } from '../jar/basicJar.js'
import { isServerJar } from '../jar/isServerJar.js'
import { hasPage } from '../page/document.js'
import { shared } from '../shared.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../typed/definition.js'
import { fingerprintOf, fromText } from '../typed/value.js'
import { warnOnce } from '../warn.js'
import type { ReadableJar } from './provided.js'

function checkInitial(initial: unknown): void {
  const isText = (text: unknown): boolean => text == null || typeof text === 'string'
  const isRecord = Object.prototype.toString.call(initial) === '[object Object]'
  if (initial == null || (isRecord && Object.values(initial).every(isText))) return
  throw new CookieError(
    'invalid-value',
    "A hook's initial must be a record of text by name. Pass what jar.pick returns.",
  )
}

const silencedNames = (): Set<string | undefined> =>
  (shared.expectsUnread ??= new Set()) as Set<string | undefined>

/** Notes that the app tells "no cookie" from "not read yet", for one name or all, and needs no warning. */
export function silenceUnreadWarning(name?: string): void {
  silencedNames().add(name)
}

function warnOfUnread(cookie: Cookie, hasInitial: boolean): void {
  const { name, default: fallback } = toDefinition(cookie)
  if (hasInitial) {
    warnOnce(
      `Cookie "${name}" is in the browser, but the server did not send its value, so the page hydrates without it. Add it to pick, and pass that as initial. Or wait for useCookiesReady().`,
    )
  } else if (fallback === undefined) {
    // A static page rightly shows a default at first. But `undefined` passes for "no cookie".
    warnOnce(
      `Cookie "${name}" is in the browser, but reads as undefined while the page hydrates. Wait for useCookiesReady() before you act on that, or use it as a first value. To render it on the server, put a provider with initial above this component.`,
    )
  }
}

/**
 * `htmlJar`, but it refuses a bad `initial`, and names one of `cookies` that the page has and that
 * hydration reads as absent.
 */
export function withHydrationChecks(
  htmlJar: ReadableJar | undefined,
  initial: unknown,
  jar: Pick<BasicJar, 'get'>,
  cookies: () => readonly Cookie[] | undefined,
): ReadableJar {
  return {
    get(cookie) {
      checkInitial(initial)
      const text = htmlJar?.get(cookie)
      const isInPage = hasPage() && !isServerJar(jar)
      if (text === undefined && isInPage && jar.get(cookie) !== undefined) {
        const definition = cookies()?.find((each) => toDefinition(each).name === cookie.name)
        // `useCookiesReady` may come later in the same render.
        void Promise.resolve().then(() => {
          const isSilenced = silencedNames().has(undefined) || silencedNames().has(cookie.name)
          if (!isSilenced) warnOfUnread(definition ?? cookie, !!htmlJar)
        })
      }
      return text
    },
    getAll() {
      checkInitial(initial)
      return htmlJar?.getAll() ?? {}
    },
  }
}

/** For a hook that shows its default: warns if that is made by a function, and differs each time. */
export function warnOfUnsteadyDefault(cookie: Cookie, options?: Partial<CookieDefinition>): void {
  function readDefault(): unknown {
    const definition = toDefinition(cookie, options)
    return fingerprintOf(definition, fromText(definition, undefined))
  }
  const one = readDefault()
  const other = readDefault()
  // An object is one that the codec could not format, and so cannot be compared.
  if (Object.is(one, other) || typeof one === 'object') return
  warnOnce(
    `Cookie "${toDefinition(cookie).name}" has a default that differs each time, and a default is never stored. Write the value once with update: see "An id that is made once" in docs/recipes.md.`,
  )
}
