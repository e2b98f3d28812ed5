import { tags } from '#shared/cookies'
import { themeCookie } from 'livejar'
import { useCookieValue } from 'livejar/vue'

export const useSettings = defineStore('settings', () => ({
  theme: useLiveCookie(themeCookie),
  tags: useCookieValue(tags, (all) => all.join(', ')),
}))
