import type { CookieAttributes } from './js-cookie.types.js'

export type { CookieAttributes }
export type CookieAttributesConfig = Readonly<CookieAttributes>

export type Decoder<T> = (value: string, name?: string) => T
export type Encoder<T> = (value: T, name?: string) => string

export interface CookieDecoding<T> {
  readonly decodeName?: Decoder<string>
  readonly decodeValue?: Decoder<T>
}

export interface CookieEncoding<T> {
  readonly encodeName?: Encoder<string>
  readonly encodeValue?: Encoder<T>
}

export type CookieCodecConfig<Write, Read> = Required<CookieDecoding<Read> & CookieEncoding<Write>>

export interface CookieConverter<Write, Read> {
  read: Decoder<Read>
  write: Encoder<Write>
}

export type CookieConverterConfig<Write, Read> = Readonly<CookieConverter<Write, Read>>

/** typescript-cookie's likeness of js-cookie. */
export interface Cookies<Write, Read> {
  readonly converter: CookieConverterConfig<Write, Read>
  readonly attributes: CookieAttributesConfig
  set(name: string, value: Write, attributes?: CookieAttributes): string | undefined
  get(name?: string | null): Read | Record<string, Read> | undefined
  remove(name: string, attributes?: CookieAttributes): void
  withAttributes<W = Write, R = Read>(attributes: CookieAttributes): Cookies<W, R>
  withConverter<W = Write, R = Read>(converter: Partial<CookieConverter<W, R>>): Cookies<W, R>
}
