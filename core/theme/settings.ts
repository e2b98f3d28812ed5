// A page's theme settings are given once, to the script. Hooks look them up.
import { attempt } from '../attempt.js'
import { DEV } from '../dev.js'
import { refuse } from '../error.js'
import { hasPage } from '../page/document.js'
import { choicesOf, oneOf } from '../typed/codecs.js'
import type { CookieDefinition } from '../typed/definition.js'
import { noteStandIn } from '../typed/refusedText.js'
import { peekValue, parseText } from '../typed/value.js'
import { warnOnce } from '../warn.js'
import { notes } from './notes.js'
import { themeCookie, type ThemeOptions } from './themeCookie.js'

export type ThemeCookie = CookieDefinition<string>

export interface Settings extends Omit<ThemeOptions, 'defaultTheme' | 'forcedTheme'> {
  cookie: ThemeCookie
  /** Where `cookie` comes from. With `nobody`, it is `themeCookie`, as neither has named another. */
  saidBy?: 'hook' | 'script' | 'nobody'
}

/** A cookie as a script's text leaves it: in JSON, with `choices` for its codec. */
interface CookieInJson {
  choices?: string[]
  codec?: unknown
  expires?: unknown
}

/**
 * The cookie by the caller's arguments alone. It is all that a server knows, and so all that hydration
 * may show.
 */
export function cookieFromArguments(
  cookie: ThemeCookie = themeCookie,
  { defaultTheme }: ThemeOptions = {},
): ThemeCookie {
  if (defaultTheme === undefined) return cookie
  if (choicesOf(cookie.codec)?.includes(defaultTheme) === false) {
    refuse('invalid-value', cookie.name, 'has an invalid defaultTheme. Use one of its choices.')
  }
  return { ...cookie, default: defaultTheme }
}

/**
 * With no arguments, `themeScript()` leaves no note, as its text must stay as users have hashed it. So it is
 * known by that text.
 */
const hasDefaultScript = (): boolean =>
  [...document.scripts].some(({ text }) => /^\{let v,m,.*=="theme"\)/.test(text))

/** Gives a script's cookie, in place, the codec and the `Date` that JSON could not carry. */
function reviveCookie(cookie: CookieInJson): void {
  if (cookie.choices) cookie.codec ??= oneOf(...cookie.choices)
  if (typeof cookie.expires === 'string') cookie.expires = new Date(cookie.expires)
}

/** The settings of the script for this cookie. With no name, that is `theme`'s, or else the last one's. */
export function scriptSettingsFor(name?: string): Settings | undefined {
  const all = hasPage() ? notes().filter((note) => note.cookie) : []
  const named = all.filter(({ cookie }) => cookie!.name === (name ?? themeCookie.name)).pop()
  const found = named ?? (!name && all.length && !hasDefaultScript() ? all.pop() : undefined)
  if (found) reviveCookie(found.cookie as CookieInJson)
  return found as Settings | undefined
}

/** The choice that the app's last theme library has left, valid or not. */
export const readStorage = (storageKey: string | undefined): string | undefined =>
  storageKey ? attempt(() => localStorage.getItem(storageKey) ?? undefined) : undefined

/** Development only: see ../dev.ts. */
function warnOfOtherDefault(cookie: ThemeCookie, script: Settings | undefined): void {
  const isDefaultScript =
    !script && cookie.name === themeCookie.name && hasPage() && hasDefaultScript()
  const inScript = isDefaultScript ? themeCookie : script?.cookie
  if (!inScript || inScript.default === cookie.default) return
  warnOnce(
    `Cookie "${cookie.name}" has another default in useTheme than in the theme's script, so the page will flash. Give it to the script alone.`,
  )
}

/** A caller's own arguments, over the script's settings. */
export function settingsFor(givenCookie: ThemeCookie | undefined, options: ThemeOptions): Settings {
  // The app's theme cookie may have more choices, which a server or an early render cannot know.
  if (DEV && !givenCookie) noteStandIn(themeCookie.codec!)
  const script = scriptSettingsFor(givenCookie?.name)
  const cookie = cookieFromArguments(givenCookie ?? script?.cookie, options)
  if (DEV) warnOfOtherDefault(cookie, script)
  const {
    attribute = script?.attribute,
    storageKey = script?.storageKey,
    disableTransitionOnChange = script?.disableTransitionOnChange,
  } = options
  // The old choice stands in until the cookie has taken it, which a browser may decline.
  const fallback = (): unknown =>
    parseText(cookie, readStorage(storageKey)) ?? peekValue(cookie, undefined)
  const isNamedByHook = givenCookie || options.defaultTheme !== undefined || options.storageKey
  return {
    saidBy: isNamedByHook ? 'hook' : script ? 'script' : 'nobody',
    cookie: storageKey && hasPage() ? { ...cookie, default: fallback as never } : cookie,
    attribute,
    storageKey,
    disableTransitionOnChange,
  }
}
