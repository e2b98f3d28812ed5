import { attemptSync } from '../attempt.js'
import { refuse } from '../error.js'
import { isPlainObject } from './copy.js'
import { toDefinition, type CookieDefinition } from './definition.js'

/** The definition for one write, with the attributes that its `lifetime` gives for this value, if any. */
export function withLifetime(cookie: CookieDefinition, value: unknown): CookieDefinition {
  if (!cookie.lifetime || value === undefined) return cookie
  const given = attemptSync(() => cookie.lifetime!(value as object) ?? {})
  if (
    !isPlainObject(given) ||
    Object.keys(given).some((key) => key !== 'expires' && key !== 'maxAge')
  ) {
    refuse(
      'invalid-attribute',
      cookie.name,
      'has an invalid lifetime. Return expires, maxAge or undefined.',
    )
  }
  return toDefinition(cookie, given)
}
