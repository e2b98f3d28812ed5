import type { Store } from '../store/store.js'
import { expired, formatAttributes } from '../text/attributes.js'
import { attributeOf, hasExpired, pairOf, valueAfter } from '../text/ownLine.js'
import type { StoredCookie } from '../text/parseHeader.js'
import type { CookieDefinition } from '../typed/definition.js'
import { checkWritable, writeDocument } from './document.js'
import { isInSight } from './scope.js'
import { valuesOf, without } from './twins.js'

/** Puts back what a line replaced or removed, or removes what it added. The old lifetime is not known. */
function undo(
  line: string,
  cookie: CookieDefinition,
  before: StoredCookie[],
  after: StoredCookie[],
): void {
  const [storedName] = pairOf(line)
  const was = valuesOf(before, storedName)
  const is = valuesOf(after, storedName)
  const [lost] = without(was, is)
  const lineOf = (value: string, lifetime?: object): string =>
    `${storedName}=${value}${formatAttributes(cookie.name, { ...cookie, ...lifetime })}`
  if (lost !== undefined) {
    const forSession = { expires: undefined, maxAge: undefined }
    writeDocument(hasExpired(lineOf(lost)) ? lineOf(lost, forSession) : lineOf(lost))
  } else if (is.length > was.length) {
    writeDocument(lineOf('', expired))
  }
}

/**
 * The page's `Store.writeVisibly`. A page is not told where its cookies sit, so only the write
 * itself can show that another cookie of the name hides it. It is then undone in the same task.
 */
export function writeVisibly(store: Store, lines: string[], cookie: CookieDefinition): boolean {
  checkWritable(cookie.name, cookie)
  const before = store.find(cookie.name)
  const wanted = valueAfter(lines[0]!)
  const path = attributeOf(lines[0]!, 'Path')
  // What is overwritten out of sight could not be put back.
  if (path && !isInSight(path)) return false
  // One line removes one cookie.
  if (wanted === undefined && before.length > lines.length) return false

  const readsBack = (): boolean => store.find(cookie.name)[0]?.[1] === wanted
  if (store.write(lines, cookie, readsBack) ?? readsBack()) return true
  const after = store.find(cookie.name)
  for (const line of lines) undo(line, cookie, before, after)
  return false
}
