import { attempt } from '../attempt.js'
import { hasPage, readDocument } from '../page/document.js'
import { isPlainObject } from '../typed/copy.js'
import type * as Types from './js-cookie.types.js'
import {
  collect,
  decodeStrictly,
  firstNamed,
  readEach,
  splitPairs,
  unquote,
  type Reading,
} from './read.js'
import { encodeAnyName, encodeAnyValue, joinLine, merge, toHttpDate, writeLine } from './write.js'

export type * from './js-cookie.types.js'

type Attributes = Types.CookieAttributes
type Converter = Types.CookiesStatic['converter']

const isPlainData = (value: unknown): boolean => Array.isArray(value) || isPlainObject(value)

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** Version 2's converter is handed the value unquoted, and leaves some cookies to the default. */
const fromVersion2 = (read: Converter['read']): Partial<Converter> => ({
  read: (stored, name) => read(unquote(stored), name) || decodeStrictly(stored),
})

function create(converter: Converter, attributes: Attributes): Types.CookiesStatic {
  function set(name: string, value: string | object, own?: Attributes): string | undefined {
    if (!hasPage()) return undefined
    const all: Record<string, unknown> = merge(attributes, api.defaults, own)
    if (all.expires || typeof all.expires === 'number')
      all.expires = toHttpDate(all.expires as Date)

    const storedName = encodeAnyName(name)
    const asJson = converter.write === encodeAnyValue && isPlainData(value)
    const stored = converter.write(asJson ? JSON.stringify(value) : value, storedName)
    const wanted = Object.entries(all).filter(([, setting]) => setting)
    return writeLine(name, joinLine(storedName, stored, wanted))
  }

  function readJson(stored: string, name: string): unknown {
    const text = converter.read(stored, name)
    // Quotes around the stored value are JSON's own, unless a server put them around other JSON.
    const asString = stored[0] === '"' ? attempt(() => JSON.parse(`"${text}"`)) : undefined
    return asString ?? jsonOrText(text)
  }

  // `get()` gives all, but `get(undefined)` gives nothing, so the arguments are counted.
  function read(args: [name?: string], value: Reading<unknown>['value']): unknown {
    const [name] = args
    if (!hasPage() || (args.length && !name)) return undefined
    const entries = readEach(splitPairs(readDocument()), { value })
    return name ? firstNamed(entries, String(name)) : collect(entries, 'first')
  }

  const api = {
    attributes: Object.freeze(attributes),
    converter: Object.freeze(converter),
    defaults: {},
    set,
    get: (...args: [name?: string]) => read(args, (stored, name) => converter.read(stored, name)),
    getJSON: (...args: [name?: string]) => read(args, readJson),
    remove: (name, own) => {
      set(name, '', { ...own, expires: -1 })
    },
    withAttributes: (own) => create(converter, merge<Attributes>(attributes, { ...own })),
    withConverter: (own: Partial<Converter> | Converter['read']) =>
      create(merge(converter, typeof own === 'function' ? fromVersion2(own) : own), attributes),
  } as Types.CookiesStatic
  const fixed = { writable: false, configurable: false, enumerable: false }
  return Object.defineProperties(api, { attributes: fixed, converter: fixed })
}

/**
 * js-cookie, whose writes reach livejar's subscribers and other tabs.
 *
 * @example
 * Cookies.set('theme', 'dark', { expires: 365 })
 */
const Cookies: Types.CookiesStatic = /* @__PURE__ */ create(
  { read: decodeStrictly, write: encodeAnyValue },
  { path: '/' },
)

// Code written for js-cookie names its types as `Cookies.CookieAttributes`.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace Cookies {
  type CookieAttributes = Types.CookieAttributes
  type CookiesStatic<T = string> = Types.CookiesStatic<T>
  type Converter<T> = Types.Converter<T>
  type CookieReadConverter<T = string> = Types.CookieReadConverter<T>
  type CookieWriteConverter<T> = Types.CookieWriteConverter<T>
}

export default Cookies
