// What both bindings' `useCookieValue` do between a cookie's text and the selector's result.
import { DEV } from '../dev.js'
import { isEqual, type Comparison } from '../objects/equality.js'
import { frozenValueOf } from '../objects/frozenValue.js'
import { copy } from '../typed/copy.js'
import type { CookieDefinition } from '../typed/definition.js'
import { warnOnce } from '../warn.js'
import { pickedBy, type Provided } from './provided.js'
import { warnOfUnsteadyDefault } from './warnings.js'

export type Selector = (value: unknown) => unknown

const whole: Selector = (value) => value

/** The selector to use. In JavaScript, nothing stops `useCookie`'s options from being passed in its place. */
export function toSelector(select: unknown): Selector {
  if (DEV && select != null && typeof select !== 'function')
    warnOnce(
      'useCookieValue takes a selector function as its second argument. Put a codec or a default in defineCookie.',
    )
  return (select ?? whole) as Selector
}

export type ReadValue = (cookie: CookieDefinition, text: string | undefined) => unknown

/** Returns a function from a text to its value. It keeps the last, for a selector that runs again. */
export function createReadValue(provided: Provided): ReadValue {
  let last: { cookie: CookieDefinition; text: string | undefined; value: unknown } | undefined
  return (cookie, text) => {
    if (last?.cookie !== cookie || last.text !== text) {
      if (DEV && text === undefined) warnOfUnsteadyDefault(cookie)
      last = { cookie, text, value: frozenValueOf(cookie, text, pickedBy(provided)) }
    }
    return last.value
  }
}

/**
 * The selector's result, or the `last` one if that has the same content. The order of keys counts, as a
 * component may list them.
 */
export function selectOrKeep(select: Selector, value: unknown, last: unknown): unknown {
  const next = select(value)
  if (next === last || !isEqual(last, next, { inOrder: true, answers: new Map() })) return next

  // A selector may look up an object of the app's, which an edit must reach, so an equal one will not do.
  // A second run gives that very object again, and unlike a part of the value, it is not frozen.
  const parts = new Map<unknown, unknown>()
  copy(select(value), parts)
  const answers: Comparison['answers'] = new Map()
  for (const [part] of parts) if (!Object.isFrozen(part)) answers.set(part, { one: part })
  return isEqual(last, next, { answers }) ? last : next
}
