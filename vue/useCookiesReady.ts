import { onMounted, queuePostFlushCb, shallowRef, toRef, triggerRef, type Ref } from 'vue'
import { expectUnread } from '../core/binding/warnings.js'
import { hasPage } from '../core/page/document.js'
import { injectProvided } from './context.js'
import { hydratingComponent } from './render.js'

/**
 * Whether this component's composables show the browser's cookies. It is false on a server and
 * while the component hydrates, so it tells "no cookie" from "not read yet".
 *
 * @example
 * const ready = useCookiesReady()
 * watchEffect(() => ready.value && !token.value && leave())
 */
export function useCookiesReady(): Readonly<Ref<boolean>> {
  try {
    if (process.env.NODE_ENV !== 'production') expectUnread()
  } catch {}
  const { onServer = !hasPage() } = injectProvided()
  const owner = hydratingComponent()
  const ready = shallowRef(!onServer && !owner)
  // The composables go live in `mounted` hooks too, and some may come after this one.
  if (owner) onMounted(() => queuePostFlushCb(() => void (ready.value = true)))

  return toRef(() => {
    // A store can be ready before a component that reads it has hydrated.
    const reader = hydratingComponent()
    if (reader && reader !== owner) queuePostFlushCb(() => triggerRef(ready))
    return ready.value && !reader
  })
}
