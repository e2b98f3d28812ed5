import { hasPage } from '../document/document.js'
import { refuse } from '../error.js'
import type { Access } from '../jar/access.js'
import type { CookieJar } from '../jar/types.js'
import type { CookieDefinition } from '../typed/definition.js'

/** What `CookiesProvider` and `createCookies` take. */
export interface SourceOptions {
  /** The jar to use in place of the page's. */
  jar?: CookieJar | undefined
  /** The cookies' text as the server rendered it, from `jar.pick`. Hydration reads this. */
  initial?: Readonly<Record<string, string | undefined>> | undefined
}

/** Reads cookies as text. */
export interface TextReader {
  text(cookie: CookieDefinition): string | undefined
  all(): Iterable<[name: string, text: string]>
}

/** What the bindings read from. Without a provider it is empty. */
export interface Source {
  jar?: CookieJar | undefined
  /** The same jar, as `useCookie` takes it. */
  access?: Access | undefined
  /** What the server's HTML shows: read on the server, and again while hydrating. */
  served?: TextReader
  onServer?: boolean
}

/** Reads what a jar holds now. */
export function readerOf(jar: CookieJar): TextReader {
  return {
    // Without its codec and default, a definition reads as text.
    text: ({ name, encoding }) =>
      jar.get({ name, encoding } as CookieDefinition<string | undefined>),
    all: () => Object.entries(jar.getAll()),
  }
}

// Only the jar's public methods are used, so it may be a user's own or a test double.
function accessOf(jar: CookieJar): Access {
  return {
    text: readerOf(jar).text,
    write: (cookie, value) => (value === undefined ? jar.remove(cookie) : jar.set(cookie, value)),
    listen: (name, listener) => jar.subscribe(name as string, (change) => listener(change.name)),
  }
}

/** Settles what a provider's components read, here and on the other side. */
export function createSource({ jar, initial = {} }: SourceOptions): Source {
  const texts = new Map<string, string>()
  for (const [name, text] of Object.entries(initial)) {
    if (typeof text === 'string') texts.set(name, text)
    else if (text != null) refuse('invalid-value', name, 'is not text in initial. Use jar.pick.')
  }
  const told: TextReader = { text: ({ name }) => texts.get(name), all: () => texts }
  const provided = { jar, access: jar && accessOf(jar) }

  // A request holds HttpOnly secrets, so a component must name a cookie to get it. Asking for all
  // gives only those that were chosen for the page.
  if (jar && 'getSetCookie' in jar) {
    return { ...provided, onServer: true, served: { ...readerOf(jar), all: told.all } }
  }
  const onServer = !hasPage()
  return { ...provided, onServer, served: onServer && jar?.enabled ? readerOf(jar) : told }
}
