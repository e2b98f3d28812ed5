// What both bindings' `useCookieValue` do between a cookie's text and the selector's result.
import { DEV } from '../dev.js'
import { createIsEqual } from '../objects/equality.js'
import { frozenValueOf } from '../objects/frozenValue.js'
import type { CookieDefinition } from '../typed/definition.js'
import { pickedBy, type Provided } from './provided.js'
import { warnOfUnsteadyDefault } from './warnings.js'

export type Selector = (value: unknown) => unknown

const whole: Selector = (value) => value

/** The selector to use. In JavaScript, nothing else stops `useCookie`'s options from being passed here. */
export function toSelector(select: unknown): Selector {
  if (typeof (select ??= whole) === 'function') return select as Selector
  throw new TypeError(
    'useCookieValue takes a function as its second argument. Put a codec or a default in defineCookie.',
  )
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

/** The last result, if the next has the same content. A list of an object's keys goes by their order. */
export const keepIfEqual = (last: unknown, next: unknown): unknown =>
  typeof next === 'object' && createIsEqual({ inOrder: true })(last, next) ? last : next
