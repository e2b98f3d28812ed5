// A change is parsed, checked and compared once, however many components read the cookie.
import { attempt } from '../attempt.js'
import { oncePerTick } from '../page/oncePerTick.js'
import { isSharedParser } from '../typed/codecs.js'
import type { Fields } from '../typed/copy.js'
import type { CookieDefinition } from '../typed/definition.js'
import { codecConstants, createIsEqual, itemsOf, kindOf, type IsSame } from './equality.js'
import { fingerprintOf, parseText } from '../typed/value.js'

/** A text as its codec reads it. No hook hands out its objects, so they never change. */
export interface SharedParse {
  /** `undefined` if the codec refuses the text. */
  value: unknown
  /** Whether a copy of the value is as good as another parse. */
  isPlain?: boolean
  fingerprint?: unknown
  /** Compares a part of an earlier parse with a part of this one, once for all hooks. */
  isEqual?: IsSame
}

function hasPlainFields(value: object): boolean {
  const keys = Object.keys(value)
  const isList = Array.isArray(value)
  return (
    Object.isExtensible(value) &&
    Reflect.ownKeys(value).length === (isList ? value.length + 1 : keys.length) &&
    keys.every((key) => Object.getOwnPropertyDescriptor(value, key)!.writable)
  )
}

/**
 * Whether a value is a tree of ordinary objects, lists, `Date`s, `Set`s and `Map`s. On the way, it notes
 * each object that `secondParse` has too. That is one of the codec's constants.
 */
function checkPlainAndNoteConstants(
  value: unknown,
  secondParse: unknown,
  seen: Set<unknown>,
): boolean {
  if (Object(value) !== value) return true
  if (value === secondParse) codecConstants.add(value as object)
  const kind = kindOf(value) as ObjectConstructor | undefined
  if (!kind || seen.has(value)) return false
  seen.add(value)

  let isPlain = Object.getPrototypeOf(value) === kind.prototype && hasPlainFields(value as object)
  const partsOf = (object: unknown): Fields =>
    (kindOf(object) !== kind ? {} : kind === Object ? object : itemsOf(object)) as Fields
  const parts = partsOf(value)
  const secondParts = partsOf(secondParse)
  for (const key of Object.keys(parts)) {
    if (!checkPlainAndNoteConstants(parts[key], secondParts[key], seen)) isPlain = false
  }
  return isPlain
}

function parseAndInspect(cookie: CookieDefinition, text: string): SharedParse {
  const value = parseText(cookie, text)
  if (typeof value !== 'object') return { value }
  const secondParse = isSharedParser(cookie.codec!.parse) ? undefined : parseText(cookie, text)
  return {
    value,
    isPlain: !!attempt(() => checkPlainAndNoteConstants(value, secondParse, new Set())),
    fingerprint: fingerprintOf(cookie, value),
    isEqual: createIsEqual({ inOrder: true }),
  }
}

/** The parse of a cookie's text that all hooks share in this tick. */
export function sharedParseOf(cookie: CookieDefinition, text: string | undefined): SharedParse {
  const { codec } = cookie
  if (!codec || text === undefined) return { value: text }
  // Any other `parse` may read `this`, and so differ from one codec to the next.
  const parser = isSharedParser(codec.parse) ? codec.parse : codec
  return oncePerTick(parser, text, () => parseAndInspect(cookie, text))
}
