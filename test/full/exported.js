// A library or a monorepo package exports what livejar gives it, and the compiler must be able to name the type.
const IMPORTS = `
import * as livejar from 'livejar'
import * as react from 'livejar/react'
import * as vue from 'livejar/vue'
import * as server from 'livejar/server'
import JsCookie from 'livejar/js-cookie'
import * as esCookie from 'livejar/es-cookie'
import * as tsCookie from 'livejar/typescript-cookie'
import * as reactCookie from 'livejar/react-cookie'
import Universal from 'livejar/universal-cookie'
declare function membersOf<T>(value: T): { [Key in keyof T & string]: [T[Key]] }
const prefs = livejar.defineCookie('prefs', { codec: livejar.json<{ size: number }>(), default: { size: 1 } })
const colours = livejar.defineCookie('colour', { codec: livejar.oneOf('system', 'red'), default: 'red' })`

const HOOKS = [
  'useCookie',
  'useCookieDraft',
  'useCookies',
  'useCookieValue',
  'useTheme',
  "useCookie('a')",
  'useCookie(prefs)',
  'useCookieDraft(prefs)',
  'useCookieValue(prefs)',
  'useCookieValue(prefs, ({ size }) => [size])',
  'useCookies()',
  "useCookies([prefs, 'a'])",
  'useCookieJar()',
  'useCookiesReady()',
  'useTheme()',
  'useTheme(colours)',
  'useTheme().resolvedTheme',
  'useTheme().systemTheme',
]

const VALUES = [
  ...HOOKS.flatMap((hook) => [`react.${hook}`, `vue.${hook}`]),
  'vue.createCookies()',
  'prefs',
  '({ ...prefs, expires: 1 })',
  'react.useCookies()[0]',
  'vue.useCookies([prefs]).cookies',
  'vue.useCookieDraft(prefs).draft',
  'livejar.themeCookie',
  'livejar.cookies',
  'livejar.cookies.getAll()',
  'livejar.createMemoryJar()',
  'livejar.cookieStorage()',
  'livejar.followPinia(livejar.cookieStorage())',
  'livejar.reflect(prefs)',
  'livejar.themeScript()',
  'livejar.rawEncoding',
  "new livejar.CookieError('declined', '')",
  "server.createServerJar('')",
  'esCookie.getAll()',
  'tsCookie.Cookies',
  "reactCookie.useCookies(['a'])",
  'reactCookie.withCookies(() => null)',
]

/** In CommonJS these are an `export =`, whose types the compiler names only in an annotation. */
const ONLY_IN_MODULES = ['JsCookie.withAttributes({})', 'new Universal()']

/** A program that exports each of those values, and its members. */
export function exportingProgram(isModule) {
  const values = isModule ? [...VALUES, ...ONLY_IN_MODULES] : VALUES
  const lines = values.map(
    (value, at) => `export const value${at} = ${value}, members${at} = membersOf(${value})`,
  )
  return [IMPORTS, ...lines].join('\n')
}
