import { getCurrentInstance, type ComponentInternalInstance } from 'vue'

/** The component now being set up or rendered, if it is adopting the server's HTML. */
export function hydratingComponent(): ComponentInternalInstance | undefined {
  const component = getCurrentInstance()
  // Only hydration gives a component its element before it has mounted.
  return component?.vnode.el && !component.isMounted ? component : undefined
}
