// `getCurrentInstance` gives nothing in Vue 3.6's Vapor components, and Vue does not say when one hydrates.
import { hasInjectionContext, inject, queuePostFlushCb, type App } from 'vue'

const NEVER_PROVIDED = 'livejar.nothing'

// A class is strict in any bundle, so its `this` never becomes the window.
class Factory {
  /** Vue calls a default's factory on the component's proxy, and on `null` outside one. Vapor's have no proxy. */
  static lacksProxy(this: unknown): boolean {
    return this === undefined
  }
}

export const isInVapor = (): boolean =>
  hasInjectionContext() && inject(NEVER_PROVIDED, Factory.lacksProxy, true)

/** Returns a function that tells whether the app's `mount` is now adopting the server's HTML. */
export function watchHydration(app: App): () => boolean {
  const { mount } = app
  let firstNode: Node | null | undefined

  const mountAndWatch: App['mount'] = (target, ...rest) => {
    firstNode = (typeof target === 'string' ? document.querySelector(target) : target)?.firstChild
    // `mount` ends by running these callbacks, and then the `mounted` hooks.
    queuePostFlushCb(() => (firstNode = undefined))
    return mount(target, ...rest)
  }
  app.mount = mountAndWatch
  // An app that does not hydrate empties its container first.
  return () => !!firstNode?.parentNode
}
