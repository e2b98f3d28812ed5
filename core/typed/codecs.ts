// Relies on private details of Zod 4: `_zod.run`.
import { isPromise } from '../attempt.js'
import { DEV } from '../dev.js'
import { copy } from './copy.js'
import type { Codec } from './definition.js'
import { wantsIssues } from './issues.js'
import { noteIssues } from './refusedText.js'

/** The part of a Standard Schema (Zod, Valibot, ArkType) that is used. It must be synchronous. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown
    readonly types?: { readonly output: Output } | undefined
  }
}

function expectType(value: unknown, type: 'number' | 'boolean'): string {
  if (typeof value !== type) throw new TypeError(`Not a ${type}`)
  return String(value)
}

// JSON.stringify would quietly store these as `null` or `{}`.
function refuseNonJson(_: string, value: unknown): unknown {
  const wouldBeLost =
    typeof value === 'number'
      ? !Number.isFinite(value)
      : value instanceof Map || value instanceof Set || isPromise(value)
  if (wouldBeLost) throw new TypeError('Not JSON')
  return value
}

interface SchemaResult {
  value?: unknown
  issues?: readonly unknown[] | undefined
}

interface Zod4 {
  _zod?: { run?(payload: SchemaResult, context: object): SchemaResult }
}

/** The schema's output, or `undefined`. A promise is passed on, for `attemptSync` to handle. */
function validate(schema: Schema & Zod4, value: unknown): unknown {
  // Zod's `validate` first tries each check synchronously, and drops the promise of an async one.
  // Nobody could handle its rejection. Zod's private `run` returns that promise, if it is told
  // neither `async: false` nor `async: true`, which makes one of every transform in Zod Mini.
  // An async check in Zod 3 or Zod Mini may still raise an unhandled rejection.
  const zodResult = schema._zod?.run?.({ value, issues: [] }, {})
  const result = zodResult ?? (schema['~standard'].validate(value) as SchemaResult)
  if (isPromise(result)) return result
  // The output may be part of the schema itself, such as the fallback of Zod's `catch`.
  if (!(zodResult ? result.issues?.length : result.issues)) return copy(result.value)
  if (DEV) noteIssues(result)
  // The issues of Zod's `run` have no messages yet.
  if (wantsIssues()) throw zodResult ? schema['~standard'].validate(value) : result
  return undefined
}

type Parse<T> = Codec<T>['parse']

const parsers = /* @__PURE__ */ new WeakMap<object, Parse<unknown>>()

/** The one `parse` for this key. Hooks share its results, though each makes its codec inline. */
function sharedParser<T>(key: object, parse: Parse<T>): Parse<T> {
  // `isFresh` is the mark for `isSharedParser`, in other releases too.
  if (!parsers.has(key)) parsers.set(key, Object.assign(parse, { isFresh: true }))
  return parsers.get(key) as Parse<T>
}

/** Whether `sharedParser` has made this `parse`. Such a one reads no `this`, and makes all its objects anew. */
export const isSharedParser = (parse: unknown): boolean => 'isFresh' in Object(parse)

/**
 * Stores a value as JSON. With a schema, the type is inferred and every read and write is checked.
 *
 * @example
 * defineCookie('prefs', { codec: json(z.object({ size: z.number() })), default: { size: 1 } })
 */
export function json<T = unknown>(schema?: Schema<T>): Codec<T> {
  return {
    format: (value) => JSON.stringify(value, refuseNonJson),
    parse: sharedParser(Object(schema ?? json), (text) => {
      const value: unknown = JSON.parse(text)
      return (schema ? validate(schema, value) : value) as T | undefined
    }),
  }
}

/**
 * JSON behind the `j:` that Express's `res.cookie` and cookie-parser use for objects.
 *
 * @example
 * defineCookie('cart', { codec: expressJson(cartSchema) })
 */
export function expressJson<T = unknown>(schema?: Schema<T>): Codec<T> {
  const { parse, format } = json(schema)
  return {
    format: (value) => `j:${format(value)}`,
    parse: sharedParser(parse, (text) =>
      text.startsWith('j:') ? parse(text.slice(2)) : undefined,
    ),
  }
}

/**
 * A finite decimal number.
 *
 * @example
 * defineCookie('visits', { codec: number(), default: 0 })
 */
export function number(): Codec<number> {
  return {
    format: (value) => expectType(value, 'number'),
    // Number() alone would also take '', ' ' and '0x1f'.
    parse: (text) => (/^[\d.e+-]+$/i.test(text) && Number.isFinite(+text) ? +text : undefined),
  }
}

/** A `parse` that gives only these values says so, for `reflectScript` to do the same. */
const withChoices = <T>(values: readonly T[], parse: Parse<T>): Parse<T> =>
  Object.assign(parse, { values })

/** Every value of a codec made by `boolean` or `oneOf`. */
export const choicesOf = (codec?: { parse: object }): readonly unknown[] | undefined =>
  (codec?.parse as { values?: unknown[] } | undefined)?.values

/**
 * Writes `true` or `false`. Also reads them in any letter case, and `1` and `0`, as servers write.
 *
 * @example
 * defineCookie('muted', { codec: boolean(), default: false })
 */
export function boolean(): Codec<boolean> {
  return {
    format: (value) => expectType(value, 'boolean'),
    parse: withChoices([true, false], (text) =>
      /^(true|false|1|0)$/i.test(text) ? /^[t1]/i.test(text) : undefined,
    ),
  }
}

/**
 * One of a fixed set of strings.
 *
 * @example
 * defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })
 */
export function oneOf<const Choices extends readonly string[]>(
  ...choices: Choices
): Codec<Choices[number]> {
  return {
    format: (value) => value,
    parse: withChoices(choices, (text) => (choices.includes(text) ? text : undefined)),
  }
}
