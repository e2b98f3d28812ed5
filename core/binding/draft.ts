// A field passes through values that its cookie refuses. A draft shows them, and stores the others.
import { attempt } from '../attempt.js'
import { CookieError, declined, refuse } from '../error.js'
import type { BasicJar } from '../jar/basicJar.js'
import { formatAttributes } from '../text/attributes.js'
import { hasExpired } from '../text/ownLine.js'
import { isPlainObject } from '../typed/copy.js'
import type { CookieDefinition } from '../typed/definition.js'
import { createIsEqual, fieldOf } from '../objects/equality.js'
import { keepUnchanged } from '../objects/keepUnchanged.js'
import { withLifetime } from '../typed/lifetime.js'
import { parseText, toText } from '../typed/value.js'
import { setOrRemove, textIn } from './provided.js'

type Indivisible = Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** A value as fields hold it: each part may be `''`, as an empty field gives. A checkbox is never empty. */
export type Draft<Value> = Value extends boolean | null | undefined
  ? Value
  : Value extends Indivisible
    ? Value | ''
    : Value extends object
      ? { [Key in keyof Value]: Draft<Value[Key]> }
      : Value | ''

/** The value that a field was last given, and what came of saving it. */
export interface SaveAttempt {
  /** `undefined` where the field is to show the cookie: after a removal. */
  value: unknown
  error: CookieError | undefined
  /** The cookie's text after the attempt. Any other text is a change from elsewhere. */
  cookieText: string | undefined
}

/** A date field passes through the year 2 on its way to 2030, and writing that would remove the cookie. */
function checkLifetime(cookie: CookieDefinition, value: unknown): void {
  if (!cookie.lifetime || value === undefined) return
  // `lifetime` gets only a value that the codec takes.
  toText(cookie, value)
  const attributes = formatAttributes(cookie.name, withLifetime(cookie, value))
  if (!hasExpired(attributes)) return
  refuse('declined', cookie.name, 'has a lifetime that has passed. Give a later one.')
}

/** `answer`, with the typed text in each field where it agrees with what the codec has made of that. */
function withTypedFields(answer: unknown, typed: unknown, parsed: unknown): unknown {
  if (createIsEqual()(parsed, answer)) return typed
  if (!isPlainObject(answer) || !isPlainObject(typed)) return answer
  const fields = Object.entries(answer).map(([key, field]) => [
    key,
    withTypedFields(field, fieldOf(typed, key) ?? field, fieldOf(parsed, key)),
  ])
  return Object.fromEntries(fields)
}

/** What a draft shows after a listener has answered the write of `value` with this text. */
function valueAfterAnswer(cookie: CookieDefinition, value: unknown, text?: string): unknown {
  return attempt(() => {
    const parsed = parseText(cookie, toText(cookie, value))
    return keepUnchanged(value, withTypedFields(parseText(cookie, text), value, parsed))
  })
}

/** Stores a value if the cookie takes it, and notes why if not. */
export function trySave(jar: BasicJar, cookie: CookieDefinition, value: unknown): SaveAttempt {
  let error: CookieError | undefined
  // The write is one change, so any other is a listener's answer. What came before must not count.
  let changes = 0
  textIn(jar, cookie)
  const stopCounting = jar.subscribe(cookie.name, () => changes++)
  try {
    checkLifetime(cookie, value)
    if (!setOrRemove(jar, cookie, value)) error = declined(cookie.name)
  } catch (thrown) {
    if (!(thrown instanceof CookieError)) throw thrown
    error = thrown
  } finally {
    stopCounting()
  }
  const cookieText = textIn(jar, cookie, true)
  const isAnswered = !error && changes > 1
  return {
    value: isAnswered ? valueAfterAnswer(cookie, value, cookieText) : value,
    error,
    cookieText,
  }
}
