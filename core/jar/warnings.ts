// Development only: see ../dev.ts.
import { attempt } from '../attempt.js'
import type { CookieDefinition } from '../typed/definition.js'
import { toText } from '../typed/value.js'
import { warnOnce } from '../warn.js'

/** For a value that `set` is about to refuse, where the caller has meant another method. */
export function warnOfWrongMethod(cookie: CookieDefinition, value: unknown): void {
  const { name } = cookie
  if (value === undefined) {
    warnOnce(`Cookie "${name}" cannot be set to undefined. To delete it, use remove.`)
  } else if (typeof value === 'function' && attempt(() => toText(cookie, value)) === undefined) {
    warnOnce(`Cookie "${name}" cannot be set to a function. To go by its last value, use update.`)
  }
}
