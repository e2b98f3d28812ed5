/** Attributes are written in the order and spelling given. Unofficial ones are allowed. */
export interface CookieAttributes {
  /** Days from now, or a date. */
  expires?: number | Date | undefined
  path?: string | undefined
  domain?: string | undefined
  secure?: boolean | undefined
  sameSite?: 'strict' | 'Strict' | 'lax' | 'Lax' | 'none' | 'None' | undefined
  [unofficial: string]: unknown
}

export type CookieReadConverter = (value: string, name: string) => string
export type CookieWriteConverter<T> = (value: string | T, name: string) => string

export interface Converter<T> {
  read?: CookieReadConverter | undefined
  write?: CookieWriteConverter<T> | undefined
}

/** The API of js-cookie 3, with what version 2 added to it. */
export interface CookiesStatic<T = object> {
  readonly attributes: Readonly<CookieAttributes>
  readonly converter: {
    readonly read: (value: string, name?: string) => string
    readonly write: (value: string | T, name?: string) => string
  }
  /** From version 2: attributes that can be changed at any time, laid over `attributes`. */
  defaults: CookieAttributes
  /** Returns the line that it wrote. A plain object or array is stored as JSON. */
  set(name: string, value: string | T, attributes?: CookieAttributes): string | undefined
  get(name: string): string | undefined
  get(): Record<string, string>
  /** From version 2: the value parsed as JSON, or its text if it is not JSON. */
  getJSON<Value = unknown>(name: string): Value | undefined
  getJSON(): Record<string, unknown>
  remove(name: string, attributes?: CookieAttributes): void
  withAttributes(attributes: CookieAttributes): CookiesStatic<T>
  /** A bare function converts reads, as in version 2. */
  withConverter<U = T>(converter: Converter<U> | CookieReadConverter): CookiesStatic<U>
  /** Only in the script-tag build: gives the global `Cookies` back to its last owner. */
  noConflict?(): CookiesStatic<T>
}
