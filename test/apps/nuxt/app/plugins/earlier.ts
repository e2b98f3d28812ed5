// The set-up that came before livejar/nuxt, on one page.
import { note } from '#shared/cookies'
import { themeCookie as theme } from 'livejar'
import { createServerJar } from 'livejar/server'
import { createCookies } from 'livejar/vue'

export default defineNuxtPlugin((nuxt) => {
  if (useRequestURL().pathname !== '/extras/earlier') return
  const node = import.meta.server ? useRequestEvent()?.node : undefined
  const jar = node && createServerJar(node.req, { response: node.res })
  const initial = useState('livejar', () => jar?.pick(theme, note))
  if (jar) nuxt.hook('app:rendered', () => void (initial.value = jar.pick(theme, note)))
  nuxt.vueApp.use(createCookies({ jar, initial: initial.value }))
})
