import { attemptSync } from '../attempt.js'
import { refuse } from '../error.js'
import { isPlainObject } from './copy.js'
import { toDefinition, type CookieDefinition, type Lifetime } from './definition.js'

const isLifetime = (value: unknown): value is Lifetime =>
  isPlainObject(value) && Object.keys(value).every((key) => key === 'expires' || key === 'maxAge')

/** The definition for one write, with the attributes that its `lifetime` gives for this value, if any. */
export function withLifetime(cookie: CookieDefinition, value: unknown): CookieDefinition {
  if (!cookie.lifetime || value === undefined) return cookie
  const lifetime = attemptSync(() => cookie.lifetime!(value as object) ?? {})
  if (!isLifetime(lifetime)) {
    refuse(
      'invalid-attribute',
      cookie.name,
      'has an invalid lifetime. Return expires, maxAge or undefined.',
    )
  }
  return toDefinition(cookie, lifetime)
}
