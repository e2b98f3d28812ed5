import { hasInjectionContext, inject, type MaybeRefOrGetter } from 'vue'
import type { Provided } from '../core/binding/provided.js'
import { DEV } from '../core/dev.js'
import type { Cookie } from '../core/typed/definition.js'
import { warnOfLostApp } from './warnings.js'

export const INJECTION_KEY = 'livejar'

/** What the app's plugin provides. In a bare effect scope, or after an `await`, there is no app to ask. */
export function injectProvided(
  cookies?: MaybeRefOrGetter<Cookie | readonly Cookie[] | undefined>,
): Provided {
  if (hasInjectionContext()) return inject<Provided>(INJECTION_KEY, {})
  if (DEV) warnOfLostApp(cookies)
  return {}
}
