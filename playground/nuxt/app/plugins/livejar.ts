import { note, theme } from '#shared/cookies'
import { createServerJar } from 'livejar/server'
import { createCookies } from 'livejar/vue'

export default defineNuxtPlugin((nuxt) => {
  const node = import.meta.server ? useRequestEvent()?.node : undefined
  const jar = node && createServerJar(node.req, { response: node.res })
  const initial = useState('livejar', () => jar?.pick(theme, note))
  // Middleware may write a cookie after this plugin has run.
  if (jar) nuxt.hook('app:rendered', () => void (initial.value = jar.pick(theme, note)))
  nuxt.vueApp.use(createCookies({ jar, initial: initial.value }))
})
