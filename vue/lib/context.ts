import { hasInjectionContext, inject, type MaybeRefOrGetter } from 'vue'
import { htmlJarOf } from '../../core/binding/initial.js'
import type { Initial, Provided } from '../../core/binding/provided.js'
import { withHydrationChecks } from '../../core/binding/warnings.js'
import { DEV } from '../../core/dev.js'
import { readingJar } from '../../core/jar/basicJar.js'
import { hasPage } from '../../core/page/document.js'
import type { Cookie } from '../../core/typed/definition.js'
import { warnOfLostApp } from './warnings.js'

export const INJECTION_KEY = 'livejar'

export interface ProvidedInVue extends Provided {
  /** Whether a Vapor component is being set up to adopt the server's HTML. Only its app can tell. */
  isHydratingVapor?: () => boolean
}

type CookiesArgument = MaybeRefOrGetter<Cookie | readonly Cookie[] | undefined>

/** What the app's plugin provides. In a bare effect scope, or after an `await`, there is no app to ask. */
export function injectProvided(cookies?: CookiesArgument): ProvidedInVue {
  if (hasInjectionContext()) return inject<ProvidedInVue>(INJECTION_KEY, {})
  if (DEV) warnOfLostApp(cookies)
  return {}
}

/**
 * Where a composable reads its cookies: `htmlJar` on a server and while it hydrates, and else `jar`.
 *
 * @param definitions The cookies with the composable's options, for the warnings of a development build.
 */
export function injectJars(
  cookies: CookiesArgument,
  initial: Initial | undefined,
  definitions: () => readonly Cookie[] | undefined,
): ProvidedInVue {
  const provided = injectProvided(cookies)
  let htmlJar = htmlJarOf(initial, provided.htmlJar)
  if (DEV) htmlJar = withHydrationChecks(htmlJar, initial, provided.jar ?? readingJar, definitions)
  return { ...provided, htmlJar, onServer: provided.onServer ?? !hasPage() }
}
