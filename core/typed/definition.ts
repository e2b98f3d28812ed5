import type { CookieAttributes } from '../text/attributes.js'
import type { Encoding } from '../text/encodings.js'

/**
 * Turns a cookie's text into a value and back. Both functions must be synchronous.
 *
 * @example
 * const list: Codec<string[]> = { parse: (text) => text.split('|'), format: (all) => all.join('|') }
 */
export interface Codec<T> {
  /** Throw, or return `undefined`, to refuse the text. It then reads as the default. */
  parse: (text: string) => T | undefined
  /** Throw to refuse the value. A result that `parse` refuses is not written either. */
  format: (value: T) => string
}

/** A value, or a function that makes one. */
export type Default<T> = NoInfer<T> | (() => NoInfer<T>)

/** How long one write lasts. */
export type Lifetime = Pick<CookieAttributes, 'expires' | 'maxAge'>

/** As a method, so that it takes a `DeclaredLifetime` for any type. */
type LifetimeOf<T> = { of(value: T): Lifetime | undefined }['of']

/**
 * The `lifetime` of a type that apps declare. Its options are often spread beside another codec, and a
 * `lifetime` that they only could have must not stop that. So this passes for one of any type.
 * The `[…][0]` takes this name off the type, as an app's declarations could not import it.
 */
export type DeclaredLifetime<T> = [
  ((value: never) => (Lifetime & object) | undefined) & LifetimeOf<T>,
][0]

/** What `defineCookie` and `useCookie` take. */
export interface Options<T = string> extends CookieAttributes {
  /** Without one, the value is a string. */
  codec?: Codec<T> | undefined
  /** Read while the cookie is absent or its codec refuses it. Never written. */
  default?: Default<T> | undefined
  /** Replaces the jar's encoding for this cookie. */
  encoding?: Encoding | undefined
  /**
   * Gives each write its lifetime, or `undefined` for the attributes as they stand. An `expires` or
   * `maxAge` in the call wins over it.
   *
   * @example
   * lifetime: (auth) => (auth.remember ? { expires: 30 } : undefined)
   */
  lifetime?: LifetimeOf<NoInfer<T>> | undefined
}

/** A cookie's type, default and attributes. */
export interface CookieOptions<T = string> extends Options<T> {
  default?: NoInfer<T> | undefined
  lifetime?: DeclaredLifetime<NoInfer<T>> | undefined
}

/** Demands a codec for every type but `string`. */
export type Typed<T> = [T, string] extends [string, T] ? unknown : { codec: Codec<T> }

/** A cookie's type while it is there. */
export type Present<Value> = NoInfer<Exclude<Value, undefined>>

/** What `defineCookie` returns. `Value` includes `undefined` unless there is a default. */
export interface CookieDefinition<
  Value = unknown,
  Name extends string = string,
> extends Readonly<CookieAttributes> {
  readonly name: Name
  readonly default: Value
  // Methods, so that every definition is also a `CookieDefinition<unknown>`.
  readonly codec?:
    { parse(text: string): Value | undefined; format(value: Value): string } | undefined
  readonly encoding?: Encoding | undefined
  readonly lifetime?: DeclaredLifetime<Value & (NonNullable<unknown> | null)> | undefined
}

/** A name or a definition. */
export type Cookie = string | CookieDefinition

/** What reading a cookie gives. */
export type CookieValue<C extends Cookie> = C extends CookieDefinition
  ? C['default']
  : string | undefined

/** What a cookie can be set to. */
export type CookieInput<C extends Cookie> = Exclude<CookieValue<C>, undefined>

/** A name or definition as a definition, with `options` laid over it. */
export function toDefinition(
  cookie: Cookie,
  options?: Partial<CookieDefinition>,
): CookieDefinition {
  const base = (
    cookie && typeof cookie === 'object' ? cookie : { name: cookie }
  ) as CookieDefinition
  if (!options) return base
  // Node 20 is several times slower to extend an object that began with a spread.
  const merged = { default: undefined as unknown, ...(base as object), ...options, name: base.name }
  // A newer `expires` displaces an older `maxAge`, which would otherwise win. Either one
  // displaces an older `lifetime`.
  if (options.expires != null) merged.maxAge = options.maxAge
  if ((options.expires ?? options.maxAge) != null) merged.lifetime = options.lifetime
  // `undefined` clears any other option, but a protection has to be turned off in so many words.
  for (const key of ['secure', 'httpOnly', 'sameSite', 'partitioned'] as const) {
    if (base[key] != null) merged[key] ??= base[key] as never
  }
  return merged
}
