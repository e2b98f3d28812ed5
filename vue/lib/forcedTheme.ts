import {
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  shallowRef,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue'
import { hasPage } from '../../core/page/document.js'
import { forceTheme } from '../../core/theme/forcedTheme.js'
import { isInVapor } from './vapor.js'

/** Forces a theme while the present component is in the page, or outside one while the scope lasts. */
export function forceWhileShown(theme: MaybeRefOrGetter<string | undefined>): void {
  if (!hasPage()) return
  // An async page is set up while the last one still shows.
  const isShown = shallowRef(!getCurrentInstance() && !isInVapor())
  if (!isShown.value) {
    onMounted(() => (isShown.value = true))
    onActivated(() => (isShown.value = true))
    onDeactivated(() => (isShown.value = false))
  }
  watch(
    () => (isShown.value ? toValue(theme) : undefined),
    (current, _, onCleanup) => {
      const endForcing = forceTheme(current)
      if (endForcing) onCleanup(endForcing)
    },
    { immediate: true, flush: 'sync' },
  )
}
