import { attributeFor } from '../reflect/attribute.js'
import { literal, RESOLVE_SYSTEM, scriptFor } from '../reflect/reflectScript.js'
import { choicesOf } from '../typed/codecs.js'
import type { CookieDefinition } from '../typed/definition.js'
import { NOTES } from './notes.js'
import { cookieFromArguments } from './settings.js'
import { themeCookie, type ThemeOptions } from './themeCookie.js'

// As in reflectScript.ts, `v` is the theme and `h` is <html>.
const SET_SCHEME = 'h.style.colorScheme=v=="dark"||v=="light"?v:"";'
const THE_NOTES = `(document[Symbol.for("${NOTES}")]??=[])`

/** The settings as plain data. JSON leaves out a `lifetime` function. */
function noteOf(cookie: CookieDefinition<string>, options: ThemeOptions): string {
  const { attribute = 'class', storageKey, disableTransitionOnChange } = options
  return literal({
    cookie: { ...cookie, codec: undefined, choices: choicesOf(cookie.codec) },
    attribute: attributeFor(cookie.name, { attribute }),
    storageKey,
    disableTransitionOnChange: disableTransitionOnChange || undefined,
  })
}

function scriptForChoice(cookie: CookieDefinition<string>, options: ThemeOptions): string {
  const { attribute = 'class', storageKey } = options
  const note = noteOf(cookie, options)
  const pushNote = note === noteOf(themeCookie, {}) ? '' : `${THE_NOTES}.push({...${note},v});`
  return scriptFor(
    cookie,
    { attribute, system: true },
    {
      onText: storageKey ? `try{v??=localStorage.getItem(${literal(storageKey)})}catch{}` : '',
      onValue: SET_SCHEME + pushNote,
    },
  )
}

/** It goes by `s`, the note of the script before it, which has the attribute and what that has shown. */
const scriptForForcedTheme = (theme: string): string =>
  [
    `{let v=${literal(theme)},h=document.documentElement,n=${THE_NOTES},s=n.filter(s=>s.cookie).pop();`,
    'n.push({forcedTheme:v,path:location.pathname});',
    RESOLVE_SYSTEM,
    SET_SCHEME,
    'if(s&&s.attribute!="class")h.setAttribute(s.attribute,v);',
    'else for(n of["light","dark",s?.v,v])try{h.classList.toggle(n,n==v)}catch{}}',
  ].join('')

/** Whether a script only forces a theme, and so goes by the settings of the page's other one. */
export const onlyForces = (
  cookie: object | undefined,
  { forcedTheme, ...others }: ThemeOptions,
): boolean =>
  !!forcedTheme && !cookie && Object.values(others).every((option) => option === undefined)

/**
 * The text of an inline script for `<head>`, which gives `<html>` the theme's class and
 * `color-scheme` before the first paint. `useTheme()` with no arguments takes its settings. The text is the
 * same on every call, so a CSP hash covers it.
 *
 * @example
 * `<script>${themeScript()}</script>` // <html class="dark" style="color-scheme: dark">
 */
export function themeScript(cookie?: CookieDefinition<string>, options: ThemeOptions = {}): string {
  const { forcedTheme } = options
  const choice = onlyForces(cookie, options)
    ? ''
    : scriptForChoice(cookieFromArguments(cookie, options), options)
  return forcedTheme ? choice + scriptForForcedTheme(forcedTheme) : choice
}
