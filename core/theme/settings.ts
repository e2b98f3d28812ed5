// A page's theme settings are said once, to the script. Hooks look them up.
import { attempt } from '../attempt.js'
import { DEV } from '../dev.js'
import { refuse } from '../error.js'
import { hasPage } from '../page/document.js'
import { choicesOf, oneOf } from '../typed/codecs.js'
import type { CookieDefinition } from '../typed/definition.js'
import { fromText } from '../typed/value.js'
import { warnOnce } from '../warn.js'
import { notes } from './notes.js'
import { themeCookie, type ThemeOptions } from './themeCookie.js'

export type ThemeCookie = CookieDefinition<string>

export interface Settings extends Omit<ThemeOptions, 'defaultTheme' | 'forcedTheme'> {
  cookie: ThemeCookie
  /** Who has said what the cookie is like. With `nobody`, it is `themeCookie` for want of another. */
  saidBy?: 'hook' | 'script' | 'nobody'
}

/** A cookie as a script's text leaves it: in JSON, with `choices` for its codec. */
interface PlainCookie {
  choices?: string[]
  codec?: unknown
  expires?: unknown
}

/** A caller's own cookie. It is all that a server knows, and so all that hydration may show. */
export function ownCookie(
  cookie: ThemeCookie = themeCookie,
  { defaultTheme }: ThemeOptions = {},
): ThemeCookie {
  if (defaultTheme === undefined) return cookie
  if (choicesOf(cookie.codec)?.includes(defaultTheme) === false) {
    refuse('invalid-value', cookie.name, 'has an invalid defaultTheme. Use one of its choices.')
  }
  return { ...cookie, default: defaultTheme }
}

/** `themeScript()` leaves no note, as its text must stay as users have hashed it. */
const hasPlainScript = (): boolean =>
  [...document.scripts].some(({ text }) => /^\{let v,m,.*=="theme"\)/.test(text))

/** The settings of the script for this cookie. With no name, that is `theme`'s, or else the only one. */
export function findScript(name?: string): Settings | undefined {
  const all = hasPage() ? notes().filter((note) => note.cookie) : []
  const named = all.filter(({ cookie }) => cookie!.name === (name ?? themeCookie.name)).pop()
  const found = named ?? (!name && all.length && !hasPlainScript() ? all.pop() : undefined)
  const plain = found?.cookie as PlainCookie | undefined
  if (plain?.choices) plain.codec ??= oneOf(...plain.choices)
  if (typeof plain?.expires === 'string') plain.expires = new Date(plain.expires)
  return found as Settings | undefined
}

/** The choice that the app's last theme library has left, valid or not. */
export const readStorage = (storageKey: string | undefined): string | undefined =>
  storageKey ? attempt(() => localStorage.getItem(storageKey) ?? undefined) : undefined

/** Development only: see ../dev.ts. */
function warnOfOtherDefault(cookie: ThemeCookie, script: Settings | undefined): void {
  const isPlain = !script && cookie.name === themeCookie.name && hasPage() && hasPlainScript()
  const inScript = isPlain ? themeCookie : script?.cookie
  if (!inScript || inScript.default === cookie.default) return
  warnOnce(
    `Cookie "${cookie.name}" has another default in useTheme than in the theme's script, so the page will flash. Give it to the script alone.`,
  )
}

/** A caller's own arguments, over the script's settings. */
export function settingsFor(given: ThemeCookie | undefined, options: ThemeOptions): Settings {
  const script = findScript(given?.name)
  const cookie = ownCookie(given ?? script?.cookie, options)
  if (DEV) warnOfOtherDefault(cookie, script)
  const {
    attribute = script?.attribute,
    storageKey = script?.storageKey,
    disableTransitionOnChange = script?.disableTransitionOnChange,
  } = options
  // The old choice stands in until the cookie has taken it, which a browser may decline.
  const fallback = (): unknown => fromText(cookie, readStorage(storageKey))
  const isSaidByHook = given || options.defaultTheme !== undefined || options.storageKey
  return {
    saidBy: isSaidByHook ? 'hook' : script ? 'script' : 'nobody',
    cookie: storageKey && hasPage() ? { ...cookie, default: fallback as never } : cookie,
    attribute,
    storageKey,
    disableTransitionOnChange,
  }
}
