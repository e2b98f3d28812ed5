import { isPromise } from '../attempt.js'
import { expired, formatAttributes } from '../text/attributes.js'
import { hasHostPrefix } from '../text/prefix.js'
import type { Cookie, CookieDefinition } from '../typed/definition.js'
import type { Store } from '../store/store.js'
import type { CookieJar } from './types.js'

/** The lines that remove each spelling of these cookies, even one that could not be written. */
export function removalLines(store: Store, cookies: CookieDefinition[]): string[] {
  const snapshot = store.read()
  const lines = cookies.flatMap((cookie) => {
    const { name } = cookie
    // A jar's default domain or path does not apply to a `__Host-` name.
    const place = hasHostPrefix(name) && { domain: undefined, path: '/' }
    // With a fixed date, two removals of one cookie are one line, even as the clock ticks.
    const attributes = formatAttributes(name, {
      ...cookie,
      ...place,
      ...expired,
      expires: new Date(0),
    })
    // Browsers ignore a line with neither name nor value, so a nameless cookie keeps its value.
    return (snapshot.get(name) ?? []).map(
      ([storedName, value]) => `${storedName}=${storedName ? '' : value}${attributes}`,
    )
  })
  return [...new Set(lines)]
}

function isChosen(choose: (name: string) => unknown, name: string): unknown {
  const answer = choose(name)
  if (!isPromise(answer)) return answer
  // Taken for `true`, a promise would remove every cookie.
  answer.then(undefined, () => {})
  throw new TypeError('The function given to clear must be synchronous.')
}

/** Removes the chosen cookies, and returns the names that survive. */
export function clear(
  store: Store,
  define: (cookie: Cookie) => CookieDefinition,
  chosen: Parameters<CookieJar['clear']>[0] = () => true,
): string[] {
  const before = store.read()
  const listed =
    typeof chosen === 'function'
      ? (store.clearable?.() ?? [...before.keys()]).filter((name) => isChosen(chosen, name))
      : [chosen].flat()
  const cookies = listed.map((cookie) => define(cookie)).filter(({ name }) => before.has(name))
  if (store.erase) store.erase(cookies)
  else if (cookies[0]) store.write(removalLines(store, cookies), cookies[0])
  const after = store.read()
  store.refresh()
  return [...new Set(cookies.map(({ name }) => name))].filter((name) => after.has(name))
}
