import { attempt } from '../attempt.js'
import { toStoredPath } from '../text/attributes.js'
import { toStoredName } from '../text/encodings.js'
import { covers } from '../text/domainAndPath.js'
import type { CookieDefinition } from '../typed/definition.js'
import { pageStore } from './pageStore.js'
import { valuesOf, without } from './twins.js'

/**
 * Asks the browser's own store for the cookie that the page reads under this name. In Firefox and
 * WebKit, `document.cookie` is a copy that can lag behind another tab's write.
 */
export async function fetchStored({
  name,
  encoding,
  path = '/',
}: CookieDefinition): Promise<string | undefined> {
  const storedName = pageStore.find(name)[0]?.[0] ?? toStoredName(name, encoding) ?? ''
  // After `pushState`, Firefox's Cookie Store goes by the new URL and `document.cookie` by the
  // first. The store would call a cookie absent that the page still reads.
  const canAnswer = attempt(
    () => cookieStore && storedName && covers(toStoredPath(path), location.pathname),
  )
  const items = canAnswer && (await cookieStore.getAll(storedName).catch(() => {}))
  if (!items) return pageStore.find(name)[0]?.[1]
  const fresh = items.map(({ value }) => value ?? '')
  const [first, ...twins] = valuesOf(pageStore.find(name), storedName)
  if (!twins.length && fresh.length < 2) return fresh[0]
  // Firefox lists cookies of one name in no useful order, so the first is the one that is no twin.
  const candidates = without(fresh, twins)
  return candidates.length === 1 ? candidates[0] : first
}
