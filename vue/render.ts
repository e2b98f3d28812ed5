import { getCurrentInstance, getCurrentScope } from 'vue'

/**
 * Returns a function that tells whether it has been called before in the render that is under way.
 * A list reads a cookie once for each row, and asking the browser each time would be slow.
 */
export function trackRenders(): () => boolean {
  let last: unknown
  const forget = (): void => void (last = undefined)
  return () => {
    // In `setup` and in hooks there is an instance too, but then its scope is active.
    const component = !getCurrentScope() && getCurrentInstance()
    if (!component) return false
    // Each render replaces `subTree`, once it has ended.
    const render = component.subTree ?? component
    if (render === last) return true
    // A slot renders as its owner, whose `subTree` may stay for long.
    if (!last) Promise.resolve().then(forget)
    last = render
    return false
  }
}
