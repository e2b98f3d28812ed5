// A cookie is text, so each change parses to all-new objects. Effects and watchers go by identity.
import type { CookieDefinition } from '../typed/definition.js'
import { keepUnchanged } from '../typed/keepUnchanged.js'
import { fingerprint, fromText } from '../typed/value.js'

/** A value that a hook has handed out, and what it was read from. */
export interface Reading {
  cookie: CookieDefinition
  text: string | undefined
  value: unknown
  /** The value's `fingerprint`, from before the app could change it. */
  print?: unknown
}

/** The value of `next`, with the parts of `last` that are the same in both texts. */
export function withKeptParts(last: Reading | undefined, next: Reading): unknown {
  if (!last || typeof next.value !== 'object') return next.value
  // A default is compared as it would be stored, as a schema may put its keys in another order.
  const textBefore = last.text ?? fingerprint(last.cookie, fromText(last.cookie, undefined))
  const before = fromText(last.cookie, typeof textBefore === 'string' ? textBefore : undefined)
  return keepUnchanged(last.value, next.value, before, fromText(next.cookie, next.text))
}

/** Reads a text for a hook whose codec and default may be new objects in each render. */
export function reread(
  cookie: CookieDefinition,
  text: string | undefined,
  last?: Reading,
): Reading {
  const value = fromText(cookie, text)
  const next: Reading = { cookie, text, value }
  if (typeof value !== 'object') return next
  // Only the codec can tell that two instances of a class are equal.
  next.print = fingerprint(cookie, value)
  next.value = last && last.print === next.print ? last.value : withKeptParts(last, next)
  return next
}
