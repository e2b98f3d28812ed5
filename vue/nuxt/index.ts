import {
  addImports,
  addPlugin,
  addServerImports,
  addServerPlugin,
  createResolver,
  defineNuxtModule,
} from 'nuxt/kit'
import type { NuxtModule } from 'nuxt/schema'
import { nameToPick } from '../../core/server/serverJar.js'
import type { Cookie } from '../../core/typed/definition.js'
import { fitServer } from './fitServer.js'

/** What `livejar` in `nuxt.config` takes. */
export interface ModuleOptions {
  /**
   * Cookies whose values go into the payload, so that hydration matches even if they have changed
   * since the render. Never a secret.
   */
  pick?: readonly Cookie[] | undefined
}

/**
 * Auto-imports `useLiveCookie`, `useLiveCookies` and `useCookieJar`, and `getCookieJar` on the server.
 *
 * @example
 * export default defineNuxtConfig({ modules: ['livejar/nuxt'] })
 */
const module: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: 'livejar', configKey: 'livejar' },
  setup({ pick = [] }, nuxt) {
    const { resolve } = createResolver(import.meta.url)
    nuxt.options.runtimeConfig.livejar = { pick: pick.map(nameToPick) }
    // The runtime imports `nuxt/app`, which only Nuxt's own build can resolve.
    nuxt.options.build.transpile.push('livejar')
    addPlugin({ src: resolve('runtime/serverPlugin.js'), mode: 'server' })
    addPlugin({ src: resolve('runtime/clientPlugin.js'), mode: 'client' })
    addServerPlugin(resolve('runtime/nitroPlugin.js'))
    fitServer(nuxt, resolve('runtime/cachedHandler.js'))
    const from = resolve('runtime/composables')
    addImports(['useLiveCookie', 'useLiveCookies', 'useCookieJar'].map((name) => ({ name, from })))
    addServerImports([{ name: 'getCookieJar', from: resolve('runtime/getCookieJar') }])
  },
})

export default module
