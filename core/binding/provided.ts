import { refuse } from '../error.js'
import type { BasicJar } from '../jar/basicJar.js'
import { isServerJar } from '../jar/isServerJar.js'
import type { CookieJar } from '../jar/types.js'
import { hasPage } from '../page/document.js'
import type { CookieRecord } from '../text/parseHeader.js'
import type { CookieDefinition } from '../typed/definition.js'

/** The text of cookies, by name, as `jar.pick` gives it. */
export type Initial = Readonly<Record<string, string | undefined>>

/** What `CookiesProvider` and `createCookies` take. */
export interface ProviderOptions {
  /** The jar to use in place of the page's. */
  jar?: CookieJar | undefined
  /** The cookies' text as the server rendered it, from `jar.pick`. Hydration reads this. */
  initial?: Initial | undefined
}

/** The methods of a jar that hooks read with. */
export type ReadableJar = Pick<BasicJar, 'get'> & Pick<CookieJar, 'getAll'>

/** What a provider gives the hooks below it. Without one, it is empty. */
export interface Provided {
  jar?: CookieJar | undefined
  /** The cookies that the server's HTML shows: read on the server, and again while hydrating. */
  htmlJar?: ReadableJar | undefined
  /** Where `htmlJar` is a server's whole jar, the part of it that the page gets too. */
  picked?: ReadableJar
  onServer?: boolean
  /** Whether `jar` would keep a listener for longer than the request that added it. */
  mustNotListen?: boolean
}

/**
 * A cookie's text in a jar. Without its codec and default, a definition reads as text.
 *
 * @param reuseSnapshot Goes by the jar's last snapshot, and does not read `document.cookie` again.
 */
export const textIn = (
  jar: Pick<BasicJar, 'get'> | undefined,
  { name, encoding }: CookieDefinition,
  reuseSnapshot?: boolean,
): string | undefined =>
  jar?.get({ name, encoding } as CookieDefinition, reuseSnapshot) as string | undefined

/** Sets a cookie, or removes it for `undefined`. */
export const setOrRemove = (jar: BasicJar, cookie: CookieDefinition, value: unknown): boolean =>
  value === undefined ? jar.remove(cookie) : jar.set(cookie, value)

function jarOfInitial(initial: Initial, outer?: ReadableJar): ReadableJar {
  const texts: CookieRecord = Object.create(null)
  for (const [name, text] of Object.entries(initial)) {
    if (typeof text === 'string') texts[name] = text
    else if (text != null) refuse('invalid-value', name, 'is not text in initial. Use jar.pick.')
  }
  return {
    get: (cookie) => texts[cookie.name] ?? outer?.get(cookie),
    getAll: () => (outer ? { ...outer.getAll(), ...texts } : texts),
  }
}

/** What a provider hands to one inside it. That must be the same on a server and in the page. */
export const pickedBy = (outer?: Provided): ReadableJar | undefined =>
  outer?.picked ?? outer?.htmlJar

/** Settles what a provider's components read, on the server and in the page. */
export function provide({ jar, initial }: ProviderOptions, outer?: Provided): Provided {
  // A provider with no jar of its own adds to what one further out has picked.
  const inherited = jar ? undefined : pickedBy(outer)
  const picked = initial ? jarOfInitial(initial, inherited) : inherited
  // A request holds HttpOnly secrets, so a component must name a cookie to get it. Asking for all
  // gives only those that were picked for the page.
  if (jar && isServerJar(jar)) {
    const pickedOrEmpty = picked ?? jarOfInitial({})
    return {
      jar,
      picked: pickedOrEmpty,
      onServer: true,
      htmlJar: { ...pickedOrEmpty, get: (cookie) => jar.get(cookie) },
    }
  }
  const onServer = !hasPage()
  // On a server, a memory jar has cookies to render. The page's jar has none, and is not enabled.
  if (onServer && jar?.enabled)
    return { jar, onServer, picked: picked ?? jarOfInitial({}), htmlJar: jar }
  return { jar, onServer, htmlJar: picked }
}
