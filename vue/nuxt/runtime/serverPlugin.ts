import { defineNuxtPlugin, type NuxtApp, type Plugin } from 'nuxt/app'
import type { Provided } from '../../../core/binding/provided.js'
import { DEV } from '../../../core/dev.js'
import { SHARED_HEADER } from '../../../core/server/hosts/nitro.js'
import { rawEncoding } from '../../../core/text/encodings.js'
import { toDefinition } from '../../../core/typed/definition.js'
import { INJECTION_KEY } from '../../lib/context.js'
import { rulesOf, setRequestHeaders, type NitroEvent } from './event.js'
import { markPage } from './outerPage.js'
import { checksum, type Payload } from './payload.js'
import { jarOf, linesOfEvent } from './request.js'

/**
 * Whether others will get this page too. Under any cache rule they get its payload, which Nuxt keeps
 * by URL alone, whatever the rule `varies` on and whatever the method.
 */
function isShared(event: NitroEvent, { payload }: NuxtApp): boolean {
  const { isr, cache } = rulesOf(event) ?? {}
  return !!(payload.prerenderedAt || isr || cache || linesOfEvent(event).sharedWith)
}

const plugin: Plugin = defineNuxtPlugin({
  name: 'livejar',
  enforce: 'pre',
  setup(nuxt) {
    const { pick } = nuxt.$config.livejar as { pick: string[] }
    const event = nuxt.ssrContext!.event as NitroEvent
    const payload: Payload = { picked: [], personal: !isShared(event, nuxt) }
    if (!payload.personal) setRequestHeaders(event, { [SHARED_HEADER]: '1' })
    markPage(event)
    const jar = jarOf(event)

    nuxt.vueApp.provide<Provided>(INJECTION_KEY, {
      jar,
      onServer: true,
      htmlJar: {
        get(cookie) {
          const text = jar.get(cookie)
          if (DEV && !pick.includes(cookie.name)) {
            payload.unpicked = { ...payload.unpicked, [cookie.name]: checksum(text) }
          }
          return text
        },
        getAll: () => jar.pick(...pick),
      },
    })

    // Middleware and components may write until the render has ended.
    nuxt.hook('app:rendered', () => {
      const stored = jar.pick(...pick.map((name) => toDefinition(name, { encoding: rawEncoding })))
      payload.picked = pick.map((name) => [
        name,
        Object.hasOwn(stored, name) ? stored[name]! : null,
      ])
      nuxt.payload.livejar = payload
    })
  },
})

export default plugin
