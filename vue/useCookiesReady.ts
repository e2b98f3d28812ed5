import type { Ref } from 'vue'
import { silenceUnreadWarning } from '../core/binding/warnings.js'
import { DEV } from '../core/dev.js'
import { createReadyRef } from './lib/readyRef.js'

/**
 * Whether this component's composables show the browser's cookies. It is false on a server and
 * while the component hydrates, so it tells "no cookie" from "not read yet".
 *
 * @example
 * const ready = useCookiesReady()
 * watchEffect(() => ready.value && !token.value && leave())
 */
export function useCookiesReady(): Readonly<Ref<boolean>> {
  if (DEV) silenceUnreadWarning()
  return createReadyRef()
}
