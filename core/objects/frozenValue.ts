// A component that only reads needs no copy of its own. All such readers share one, which none can change.
import { DEV } from '../dev.js'
import { hasPage } from '../page/document.js'
import { oncePerTick } from '../page/oncePerTick.js'
import { isSharedParser } from '../typed/codecs.js'
import { copy } from '../typed/copy.js'
import type { CookieDefinition } from '../typed/definition.js'
import { warnOfRefusedText } from '../typed/refusedText.js'
import { parseText, peekValue, warnOfMissingCodec } from '../typed/value.js'

/**
 * A copy whose lists and plain objects are frozen. What `secondParse` has too is one of the codec's
 * constants, which the app may compare by identity, so that stays as it is.
 */
function frozenCopy(value: unknown, secondParse?: unknown): unknown {
  const copies = new Map<unknown, unknown>()
  copy(secondParse, copies)
  for (const part of copies.keys()) copies.set(part, part)
  const result = copy(value, copies)
  for (const [original, part] of copies) if (part !== original) Object.freeze(part)
  return result
}

function parseAndFreeze(cookie: CookieDefinition, text: string): unknown {
  const value = parseText(cookie, text)
  if (typeof value !== 'object') return value
  return frozenCopy(value, isSharedParser(cookie.codec!.parse) || parseText(cookie, text))
}

type Memory = WeakMap<object, unknown> | Map<unknown, unknown>

function remember<Value>(memory: Memory, key: unknown, make: () => Value): Value {
  if (!memory.has(key as object)) memory.set(key as object, make())
  return memory.get(key as object) as Value
}

const createMemory = (): Memory => new Map()

const parsesByRequest: Memory = /* @__PURE__ */ new WeakMap()

/** The readers of one tick share a parse in a page, and those of one request on a server. */
function sharedParse(
  cookie: CookieDefinition,
  text: string | undefined,
  request?: object,
): unknown {
  const { codec } = cookie
  if (!codec || text === undefined) return text
  const parses =
    request && !hasPage()
      ? remember(parsesByRequest, request, createMemory)
      : oncePerTick(sharedParse, '', createMemory)
  // Any other `parse` may read `this`, and so differ from one codec to the next.
  const parser = isSharedParser(codec.parse) ? codec.parse : codec
  return remember(remember(parses, parser, createMemory), text, () => parseAndFreeze(cookie, text))
}

/**
 * A cookie's text as a frozen value, or a frozen copy of its default.
 *
 * @param request On a server, any object that only this request's readers have.
 */
export function frozenValueOf(
  cookie: CookieDefinition,
  text: string | undefined,
  request?: object,
): unknown {
  if (DEV) warnOfMissingCodec(cookie, text)
  const value = sharedParse(cookie, text, request)
  if (value !== undefined) return value
  if (DEV && text) warnOfRefusedText(cookie, text)
  return frozenCopy(peekValue(cookie, undefined))
}
