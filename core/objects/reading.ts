// A cookie is text, so each change parses to all-new objects. But effects and watchers go by identity,
// so each hook keeps a reading of its last value, and takes from it the objects that have not changed.
import { attempt } from '../attempt.js'
import { DEV } from '../dev.js'
import { copy, type Fields } from '../typed/copy.js'
import type { CookieDefinition } from '../typed/definition.js'
import { isEqual, kindOf, type IsSame } from './equality.js'
import { keepUnchanged, type KeepOptions } from './keepUnchanged.js'
import { warnOfRefusedText } from '../typed/refusedText.js'
import { fingerprintOf, fromText, warnOfMissingCodec } from '../typed/value.js'
import { keepUnedited, type Originals } from './policies.js'
import { sharedParseOf, type SharedParse } from './sharedParse.js'
import { warnOfUnsteadyParse } from './warnings.js'

/** A value that a hook has handed out, and what it was read from. */
export interface Reading {
  cookie: CookieDefinition
  text: string | undefined
  value: unknown
  originals?: Originals | undefined
  /** The value as its codec formats it. While the next reading's is the same, the value is not looked at. */
  fingerprint?: unknown
}

/** Maps each object of `value` that is not yet in `originals` to the one in the same place of `original`. */
export function pairObjects(
  value: unknown,
  original: unknown,
  originals: Originals = new WeakMap(),
): Originals {
  if (originals.has(value as object) || !kindOf(value)) return originals
  originals.set(value as object, original)
  const fields = value as Fields
  const originalFields = Object(original) as Fields
  for (const key of Array.isArray(fields) ? fields.keys() : Object.keys(fields)) {
    pairObjects(fields[key], originalFields[key], originals)
  }
  return originals
}

/** Call when the value may have been changed in place, so that the next reading compares its parts. */
export function forgetFingerprint(reading: Reading | undefined): void {
  if (reading) reading.fingerprint = undefined
}

/** What the hook's value for this parse is compared by. */
function originalOf(cookie: CookieDefinition, parsed: SharedParse, value: unknown): unknown {
  if (parsed.value !== undefined) return parsed.value
  // A default is compared as it would be stored, as a schema may put its keys in another order.
  const fingerprint = fingerprintOf(cookie, value)
  return (
    (typeof fingerprint === 'string' && sharedParseOf(cookie, fingerprint).value) || copy(value)
  )
}

/** The reading for a value that stands for this text, or for the default if the codec refuses that. */
export function createReading(
  cookie: CookieDefinition,
  text: string | undefined,
  value: unknown,
  parsed?: SharedParse,
  knownOriginals?: Originals,
): Reading {
  if (typeof value !== 'object') return { cookie, text, value }
  const original = originalOf(cookie, parsed ?? sharedParseOf(cookie, text), value)
  return {
    cookie,
    text,
    value,
    originals: attempt(() => pairObjects(value, original, knownOriginals)),
  }
}

/** A plain value has no circle, so this needs no memory of its answers. */
const isEqualPlain: IsSame = (old, next) => isEqual(old, next, {})

/** Reads a text as a value of the hook's own, with the parts of the `last` one that have not changed. */
export function reread(
  cookie: CookieDefinition,
  text: string | undefined,
  last?: Reading,
  options: Omit<KeepOptions, 'mustCopy'> = {},
): Reading {
  if (DEV) warnOfMissingCodec(cookie, text)
  const parsed = sharedParseOf(cookie, text)
  if (DEV && last) warnOfUnsteadyParse(cookie, text, last, parsed)
  const isDefault = parsed.value === undefined
  if (DEV && isDefault && text) warnOfRefusedText(cookie, text)
  const next = isDefault ? fromText(cookie, undefined) : parsed.value
  if (typeof next !== 'object' || !next) return { cookie, text, value: next }

  // An inline codec or default is new in each render. Only the codec can tell that two instances are equal.
  const fingerprint = isDefault ? fingerprintOf(cookie, next) : parsed.fingerprint
  if (last && last.fingerprint === fingerprint) return { ...last, cookie, text }

  // A copy would not do for an instance, a getter or a circle, so the hook parses those for itself.
  const mustCopy = !!parsed.isPlain
  const ownNext = mustCopy || isDefault ? next : fromText(cookie, text)
  const currentEquals = mustCopy ? isEqualPlain : undefined
  const canKeep = options.canKeep ?? keepUnedited(last?.originals, parsed.isEqual, currentEquals)
  const value = keepUnchanged(last?.value, ownNext, { ...options, canKeep, mustCopy })
  const reading = createReading(cookie, text, value, parsed, last?.originals)
  reading.fingerprint = fingerprint
  return reading
}
