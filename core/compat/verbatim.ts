import { percentDecode } from '../text/encoding.js'
import { scan } from '../text/parse.js'

/** A cookie as the original libraries see it. Without an `=`, all of it is the name. */
export type Pair = [storedName: string, storedValue: string | undefined]

/**
 * The originals split only at `; `, trim nothing and skip nothing. The core's parser does the same
 * once the other `;` and the spaces are escaped, and each cookie begins with a marker.
 */
export function verbatimPairs(header: string): Pair[] {
  const pairs: Pair[] = []
  const unmark = (text: string): string => percentDecode(text).slice(1)
  const marked = header.replace(/; |[^!-\uffff]|[%;]/g, (found) =>
    found === '; ' ? ';.' : encodeURIComponent(found),
  )
  scan(header && `.${marked}`, (name, value) =>
    pairs.push(name ? [unmark(name), percentDecode(value)] : [unmark(value), undefined]),
  )
  return pairs
}
