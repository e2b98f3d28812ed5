import { hasInjectionContext, inject } from 'vue'
import type { Source } from '../core/binding/source.js'

export const SOURCE_KEY = 'livejar'

/** The app's source. In a bare effect scope there is no app to ask. */
export function injectSource(): Source {
  return hasInjectionContext() ? inject<Source>(SOURCE_KEY, {}) : {}
}
