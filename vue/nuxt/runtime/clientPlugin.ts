import { defineNuxtPlugin, type Plugin } from 'nuxt/app'
import { textIn, type Provided } from '../../../core/binding/provided.js'
import { DEV } from '../../../core/dev.js'
import { basicJar } from '../../../core/jar/basicJar.js'
import { readValue } from '../../../core/text/encodings.js'
import { warnOnce } from '../../../core/warn.js'
import { INJECTION_KEY } from '../../lib/context.js'
import { checksum, type Payload } from './payload.js'

function warnIfRenderedOtherwise(
  name: string,
  text: string | undefined,
  unpicked: Payload['unpicked'],
): void {
  const rendered = unpicked?.[name]
  if (rendered === undefined || rendered === checksum(text)) return
  warnOnce(
    `Cookie "${name}" was rendered with a value that the page does not read. Add it to livejar.pick in nuxt.config, unless it is HttpOnly: then keep it out of components.`,
  )
}

const plugin: Plugin = defineNuxtPlugin({
  name: 'livejar',
  enforce: 'pre',
  setup(nuxt) {
    // A page with no server render has no payload, and hydrates nothing.
    const { picked = [], personal, unpicked } = (nuxt.payload.livejar ?? {}) as Partial<Payload>
    // A shared page was rendered with no cookies, which is what the composables assume.
    if (!personal) return
    const stored = new Map(picked)

    nuxt.vueApp.provide<Provided>(INJECTION_KEY, {
      htmlJar: {
        get(cookie) {
          const { name, encoding } = cookie
          if (stored.has(name)) return readValue(stored.get(name) ?? undefined, encoding)
          const text = textIn(basicJar, cookie)
          if (DEV) warnIfRenderedOtherwise(name, text, unpicked)
          return text
        },
        getAll: () =>
          Object.fromEntries(
            picked.flatMap(([name, value]) => (value === null ? [] : [[name, readValue(value)!]])),
          ),
      },
    })
  },
})

export default plugin
