// `getCurrentInstance` gives nothing in Vue 3.6's Vapor components, and Vue does not say when one hydrates.
// Relies on private details of Vue: in a Vapor component, `inject` calls a factory with no `this`.
import { hasInjectionContext, inject, queuePostFlushCb, type App } from 'vue'
import { attempt } from '../../core/attempt.js'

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

  function mountAndWatch(this: App, ...args: Parameters<App['mount']>): ReturnType<App['mount']> {
    const [target] = args
    // A custom renderer's target need be no selector.
    const container =
      typeof target === 'string' ? attempt(() => document.querySelector(target)) : target
    firstNode = container?.firstChild
    // `mount` ends by running these callbacks, and then the `mounted` hooks.
    queuePostFlushCb(() => (firstNode = undefined))
    return mount.apply(this, args)
  }
  app.mount = mountAndWatch
  // An app that does not hydrate empties its container first.
  return () => !!firstNode?.parentNode
}
