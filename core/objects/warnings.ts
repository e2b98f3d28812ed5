// Development only: see ../dev.ts.
import type { CookieDefinition } from '../typed/definition.js'
import { fingerprintOf, parseText } from '../typed/value.js'
import { warnOnce } from '../warn.js'
import type { Reading } from './reading.js'
import type { SharedParse } from './sharedParse.js'

/** Inline options have the text parsed again in each render. Warns if that gives a new value every time. */
export function warnOfUnsteadyParse(
  cookie: CookieDefinition,
  text: string | undefined,
  last: Reading,
  parsed: SharedParse,
): void {
  const before = last.fingerprint ?? last.value
  const now = parsed.fingerprint ?? parsed.value
  const isNewForSameText = last.text === text && now !== undefined && !Object.is(now, before)
  if (!isNewForSameText || typeof before === 'object' || typeof now === 'object') return
  // The codec itself may be another one, as when it goes by a prop.
  if (Object.is(now, fingerprintOf(cookie, parseText(cookie, text)))) return
  warnOnce(
    `Cookie "${cookie.name}" reads differently each time, as when its schema makes up an id, so with inline options its value is new in each render. Pass a definition from outside the component, and store the value once with update.`,
  )
}
