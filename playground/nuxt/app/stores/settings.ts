import { tags } from '#shared/cookies'
import { themeCookie } from 'livejar'

export const useSettings = defineStore('settings', () => ({
  theme: useLiveCookie(themeCookie),
  tags: useLiveCookie(tags),
}))
