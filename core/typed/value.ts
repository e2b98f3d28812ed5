import { attempt, refuse } from '../error.js'
import type { CookieDefinition } from './definition.js'

// Readers get their own copy of a default, or one could change it for all, across requests too.
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy)
  const kind = (value as object | undefined)?.constructor
  if (kind === Object) {
    return Object.fromEntries(Object.entries(value as object).map(copy) as [string, unknown][])
  }
  return kind === Set || kind === Map || kind === Date
    ? new (kind as SetConstructor)(value as [])
    : value
}

/** A cookie's text as its value, or its default if the text is absent or refused. */
export function fromText(cookie: CookieDefinition, text: string | undefined): unknown {
  const { codec } = cookie
  const value = codec && text !== undefined ? attempt(() => codec.parse(text)) : text
  return value === undefined ? copy(cookie.default) : value
}

/** A value as text that is sure to read back. */
export function toText({ name, codec }: CookieDefinition, value: unknown): string {
  const text = codec ? attempt(() => codec.format(value)) : value
  return typeof text === 'string' && (!codec || attempt(() => codec.parse(text)) !== undefined)
    ? text
    : refuse('invalid-value', name, 'has an invalid value. Use text, or what its codec accepts.')
}

/** Equal for two values that would be stored alike. Lets a binding keep an object's identity. */
export function fingerprint({ codec }: CookieDefinition, value: unknown): unknown {
  return typeof value === 'object' ? (attempt(() => codec?.format(value)) ?? value) : value
}
