// Not an interface, which an app's declarations would have to import.
type OfficialAttributes = {
  /** Days from now, or a date. */
  expires?: number | Date | undefined
  path?: string | undefined
  domain?: string | undefined
  secure?: boolean | undefined
  sameSite?: 'strict' | 'Strict' | 'lax' | 'Lax' | 'none' | 'None' | undefined
}

/** Attributes are written in the order and spelling given. Unofficial ones are allowed. */
export interface CookieAttributes extends OfficialAttributes {
  [unofficial: string]: unknown
}

// An app's own interface has no index signature, so it fits only the second.
type Attributes = CookieAttributes | OfficialAttributes

export type CookieReadConverter<T = string> = (value: string, name: string) => string | T
export type CookieWriteConverter<T> = (value: string | T, name: string) => string

export interface Converter<T> {
  read?: CookieReadConverter<T> | undefined
  write?: CookieWriteConverter<T> | undefined
}

/** The API of js-cookie 3, with what version 2 added to it. */
export interface CookiesStatic<T = string, Read = T> {
  readonly attributes: CookieAttributes
  readonly converter: {
    readonly read: (value: string, name?: string) => string
    readonly write: (value: string | T | object, name?: string) => string
  }
  /** From version 2: attributes that can be changed at any time, laid over `attributes`. */
  defaults: CookieAttributes
  /** Returns the line that it wrote. A plain object or array is stored as JSON. */
  set(name: string, value: string | T | object, attributes?: Attributes): string | undefined
  get(name: string): string | Read | undefined
  get(): Record<string, string>
  /** From version 2: the value parsed as JSON, or its text if it is not JSON. */
  getJSON<Value = unknown>(name: string): Value | undefined
  getJSON(): Record<string, unknown>
  remove(name: string, attributes?: Attributes): void
  withAttributes(attributes: Attributes): CookiesStatic<T, Read>
  /** From version 2: converts reads. Where it returns nothing, the default decoding is used. */
  withConverter<U = T>(
    read: (value: string, name: string) => string | false | null | undefined | void,
  ): CookiesStatic<U, string>
  withConverter<U = T>(converter: Converter<U> & { read?: undefined }): CookiesStatic<U, Read>
  withConverter<U = T>(converter: Converter<U> | CookieReadConverter<U>): CookiesStatic<U>
  /** Only in the script-tag build: gives the global `Cookies` back to its last owner. */
  noConflict?(): CookiesStatic<T, Read>
}
