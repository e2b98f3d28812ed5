import { inject, ssrContextKey, type App } from 'vue'
import { provide, type ProviderOptions } from '../core/binding/provided.js'
import { DEV } from '../core/dev.js'
import { isServerJar } from '../core/jar/isServerJar.js'
import { INJECTION_KEY } from './lib/context.js'
import { isInVapor, watchHydration } from './lib/vapor.js'
import { noteAppHasJar } from './lib/warnings.js'

/**
 * Optional. A plugin that gives an app's composables another jar, or the values that the server
 * rendered. An app that hydrates Vapor components needs it.
 *
 * @example
 * app.use(createCookies({ jar, initial: jar.pick(theme) }))
 */
export function createCookies(options: ProviderOptions = {}): { install(app: App): void } {
  return {
    install(app) {
      if (DEV && options.jar) noteAppHasJar()
      const outlivesRequest = !isServerJar(options.jar)
      const isHydrating = watchHydration(app)
      app.provide(INJECTION_KEY, {
        ...provide(options),
        isHydratingVapor: () => isHydrating() && isInVapor(),
        // Vue unmounts nothing on a server, so such a jar would keep every request's listeners.
        get mustNotListen() {
          return outlivesRequest && !!inject(ssrContextKey, null)
        },
      })
    },
  }
}
