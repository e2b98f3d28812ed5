import { attemptSync } from '../attempt.js'
import { DEV } from '../dev.js'
import { CookieError, refuse } from '../error.js'
import { warnOnce } from '../warn.js'
import { choicesOf } from './codecs.js'
import { copy } from './copy.js'
import type { CookieDefinition } from './definition.js'
import { issuesOf } from './issues.js'
import { noteParse, warnOfRefusedText } from './refusedText.js'

/** What the codec makes of a text, or `undefined` if it refuses it. */
export const parseText = ({ codec }: CookieDefinition, text: string | undefined): unknown => {
  // First, as `DEV` is slow to read in Node.
  if (!codec || text === undefined) return text
  if (DEV && text) noteParse(text)
  return attemptSync(() => codec.parse(text))
}

/** Development only: see ../dev.ts. JavaScript has no compiler to say this. */
export function warnOfMissingCodec(cookie: CookieDefinition, text: string | undefined): void {
  if (cookie.codec || text === undefined) return
  // A function that makes the default may have effects, so it is called only for what looks like JSON.
  const { get, value } = Object.getOwnPropertyDescriptor(cookie, 'default') ?? {}
  const makeDefault = get ?? (typeof value === 'function' && value)
  if (makeDefault && !/^([[{]|true$|false$)/.test(text)) return
  const fallback: unknown = makeDefault ? makeDefault.call(cookie) : value
  if (fallback === undefined || fallback === null || typeof fallback === 'string') return
  const codec = ['boolean', 'number'].includes(typeof fallback) ? typeof fallback : 'json'
  warnOnce(
    `Cookie "${cookie.name}" has a default that is not text, and no codec, so a stored value reads as a string. Add codec: ${codec}().`,
  )
}

/** `parseText`, with the warnings of a read. */
function storedValueOf(cookie: CookieDefinition, text: string | undefined): unknown {
  if (DEV) warnOfMissingCodec(cookie, text)
  const value = parseText(cookie, text)
  if (value !== undefined) return value
  if (DEV && text) warnOfRefusedText(cookie, text)
  return undefined
}

const defaultOf = ({ default: fallback }: CookieDefinition): unknown =>
  typeof fallback === 'function' ? fallback() : fallback

/** A cookie's text as its value, or its default if the text is absent or refused. */
export function fromText(cookie: CookieDefinition, text: string | undefined): unknown {
  const value = storedValueOf(cookie, text)
  return value === undefined ? copy(defaultOf(cookie)) : value
}

/** `fromText` that does not copy the default, for a value that is text or that the app never gets. */
export function peekValue(cookie: CookieDefinition, text: string | undefined): unknown {
  const value = storedValueOf(cookie, text)
  return value === undefined ? defaultOf(cookie) : value
}

/** Development only: see ../dev.ts. */
function remedyOfChoices({ codec }: CookieDefinition): string | undefined {
  const choices = choicesOf(codec)?.map((choice) => JSON.stringify(choice))
  return choices && `Use one of ${choices.join(', ')}.`
}

/** Throws the error for a value that this cookie cannot hold. */
export function refuseValue(cookie: CookieDefinition, issues?: CookieError['issues']): never {
  let remedy = issues
    ? "The error's issues say why."
    : 'Use text that can be encoded, or a synchronous codec that takes it.'
  if (DEV && !issues) remedy = remedyOfChoices(cookie) ?? remedy
  const error = new CookieError(
    'invalid-value',
    `Cookie "${cookie.name}" has an invalid value. ${remedy}`,
  )
  throw Object.defineProperty(error, 'issues', { value: issues, writable: true })
}

/** A value as text that is sure to read back. */
export function toText(cookie: CookieDefinition, value: unknown): string {
  const { codec } = cookie
  if (!codec && typeof value !== 'string') {
    refuse(
      'invalid-value',
      cookie.name,
      'has a value that is not text. It needs a codec, such as json().',
    )
  }
  const text = codec ? attemptSync(() => codec.format(value)) : value
  return typeof text === 'string' && parseText(cookie, text) !== undefined
    ? text
    : refuseValue(cookie, issuesOf(cookie, value))
}

/** Equal for two values that would be stored alike. Lets a binding keep an object's identity. */
export const fingerprintOf = ({ codec }: CookieDefinition, value: unknown): unknown =>
  typeof value === 'object' ? (attemptSync(() => codec?.format(value)) ?? value) : value
