import { theme } from '#shared/cookies'
import { reflect } from 'livejar'

export default defineNuxtPlugin(() => void reflect(theme))
