import { queuePostFlushCb, shallowRef, toRef, triggerRef, type Ref } from 'vue'
import { hasPage } from '../../core/page/document.js'
import { injectProvided } from './context.js'
import { afterHydration, hydratingComponent } from './render.js'

/** The ref behind `useCookiesReady`. */
export function createReadyRef(): Readonly<Ref<boolean>> {
  const { onServer = !hasPage(), isHydratingVapor } = injectProvided()
  const owner = hydratingComponent()
  const isHydrating = owner ?? isHydratingVapor?.()
  const ready = shallowRef(!onServer && !isHydrating)
  function goLive(): void {
    ready.value = true
  }
  // The composables go live in `mounted` hooks too, and some may come after this one.
  if (isHydrating) afterHydration(() => queuePostFlushCb(goLive))

  return toRef(() => {
    // A store can be ready before a component that reads it has hydrated.
    const reader = hydratingComponent()
    if (reader && reader !== owner) queuePostFlushCb(() => triggerRef(ready))
    return ready.value && !reader
  })
}
