// Development only: see ../dev.ts.
import { choicesOf } from '../typed/codecs.js'
import { warnOnce } from '../warn.js'
import { readForcedTheme } from './forcedTheme.js'
import type { ThemeCookie } from './settings.js'

/** The theme cookies that the page shows, by name. */
const cookies = /* @__PURE__ */ new Map<string, ThemeCookie>()

/** Warns of a forced theme that no cookie has. It waits, as the one that has it may be yet to show. */
export async function warnOfUnknownTheme(shown: ThemeCookie): Promise<void> {
  cookies.set(shown.name, shown)
  await Promise.resolve()
  const forced = readForcedTheme()
  if (!forced || ['system', 'light', 'dark'].includes(forced)) return
  const choices = [...cookies.values()].map(({ codec }) => choicesOf(codec))
  if (choices.some((each) => !each || each.includes(forced))) return
  warnOnce(`forcedTheme is "${forced}", which is none of the themes. Check its spelling.`)
}
