// Whether the component that reads a cookie is hydrating, or rendering. Vue has no public way to tell.
// Relies on private details of Vue: an instance's `vnode.el` and `subTree`, and `data-v-app`.
import {
  getCurrentInstance,
  getCurrentScope,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  type ComponentInternalInstance,
} from 'vue'

/** The component now being set up or rendered, if it is adopting the server's HTML. */
export function hydratingComponent(): ComponentInternalInstance | undefined {
  const component = getCurrentInstance()
  // Hydration gives a component its element before it has mounted.
  // So does a vnode that is used again. But in an app that does not hydrate, the root has no
  // element during the first render, and after it Vue marks the container.
  const isHydrating =
    component?.isMounted === false &&
    !component.isUnmounted &&
    component.vnode.el?.parentNode &&
    component.root.vnode?.el &&
    component.appContext.app?._container?.dataset?.vApp !== ''
  if (isHydrating) return component
}

/**
 * Calls back once the present component has hydrated, or never will, as when the user leaves an async
 * page. A store that it has made lives on.
 */
export function afterHydration(action: () => void): void {
  let isDone = false
  function once(): void {
    if (isDone) return
    isDone = true
    action()
  }
  for (const onEnd of [onMounted, onBeforeUnmount, onDeactivated]) onEnd(once)
}

/** The component whose render is under way. In `setup` and in hooks, its scope is active. */
export const renderingComponent = (): ComponentInternalInstance | null =>
  getCurrentScope() ? null : getCurrentInstance()

/**
 * Returns a function that tells whether it has been called before in the render that is under way.
 * A list reads a cookie once for each row, and asking the browser each time would be slow.
 * Two renders of a slot in one tick pass for one, so use this to skip a read, never to cache a value.
 */
export function createIsSameRender(): () => boolean {
  let last: unknown
  return () => {
    const component = renderingComponent()
    if (!component) return false
    // Each render replaces `subTree`, once it has ended.
    const render = component.subTree ?? component
    if (render === last) return true
    // A slot renders as its owner, whose `subTree` may stay for long.
    Promise.resolve().then(() => (last = undefined))
    last = render
    return false
  }
}
