export { getCookie, getCookies, removeCookie, setCookie } from './page/functions.js'
export type { Draft } from './binding/draft.js'
export { CookieError, type CookieErrorCode } from './error.js'
export {
  cookieStorage,
  type CookieStorage,
  type CookieStorageOptions,
} from './persist/cookieStorage.js'
export { followPinia } from './persist/pinia/followPinia.js'
export { followZustand } from './persist/zustand/followZustand.js'
export { createMemoryJar } from './jar/memoryJar.js'
export { cookies, createJar, type PageJarOptions } from './jar/pageJar.js'
export type { CookieChange, CookieJar, JarOptions } from './jar/types.js'
export type { ReflectOptions } from './reflect/attribute.js'
export { reflect } from './reflect/reflect.js'
export { reflectScript } from './reflect/reflectScript.js'
export { refreshOnChange } from './refresh/refreshOnChange.js'
export { themeCookie, type Theme, type ThemeOptions } from './theme/themeCookie.js'
export { themeScript } from './theme/themeScript.js'
export type { CookieAttributes } from './text/attributes.js'
export { encode } from './text/formatLine.js'
export { parse, type CookieRecord } from './text/parseHeader.js'
export { formEncoding, pythonEncoding, rawEncoding, type Encoding } from './text/encodings.js'
export { boolean, expressJson, json, number, oneOf, type Schema } from './typed/codecs.js'
export { defineCookie } from './typed/defineCookie.js'
export type {
  Codec,
  Cookie,
  CookieDefinition,
  CookieInput,
  CookieOptions,
  CookieValue,
  Lifetime,
} from './typed/definition.js'
