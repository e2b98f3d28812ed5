// A field passes through values that its cookie refuses. A draft shows them, and stores the others.
import { CookieError, declined } from '../error.js'
import type { BasicJar } from '../jar/basicJar.js'
import type { CookieDefinition } from '../typed/definition.js'
import { setOrRemove, textIn } from './provided.js'

type Whole = Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** A value as fields hold it: each part may be `''`, as an empty field gives. A checkbox is never empty. */
export type Draft<Value> = Value extends boolean | null | undefined
  ? Value
  : Value extends Whole
    ? Value | ''
    : Value extends object
      ? { [Key in keyof Value]: Draft<Value[Key]> }
      : Value | ''

/** What a field was last given. */
export interface Given {
  value: unknown
  error: CookieError | undefined
  /** The cookie's text after the attempt. Any other text is a change from elsewhere. */
  over: string | undefined
}

/** Stores a value if the cookie takes it, and notes why if not. */
export function give(jar: BasicJar, cookie: CookieDefinition, value: unknown): Given {
  let error: CookieError | undefined
  try {
    if (!setOrRemove(jar, cookie, value)) error = declined(cookie.name)
  } catch (thrown) {
    if (!(thrown instanceof CookieError)) throw thrown
    error = thrown
  }
  return { value, error, over: textIn(jar, cookie, true) }
}
