export { getCookie, getCookies, removeCookie, setCookie } from './document/functions.js'
export { CookieError, type CookieErrorCode } from './error.js'
export { createMemoryJar } from './jar/memoryJar.js'
export { cookies, createJar, type PageJarOptions } from './jar/pageJar.js'
export type { CookieChange, CookieJar, JarOptions } from './jar/types.js'
export type { CookieAttributes } from './text/attributes.js'
export { encode } from './text/encode.js'
export type { Encoding } from './text/encoding.js'
export { parse, type CookieRecord } from './text/parse.js'
export { formEncoding, pythonEncoding, rawEncoding } from './text/serverEncodings.js'
export { boolean, expressJson, json, number, oneOf, type Schema } from './typed/codecs.js'
export { defineCookie } from './typed/defineCookie.js'
export type {
  Codec,
  Cookie,
  CookieDefinition,
  CookieInput,
  CookieOptions,
  CookieValue,
} from './typed/definition.js'
