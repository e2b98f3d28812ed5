import { themeCookie } from 'livejar'
import { load } from '~~/play.js'

export default defineEventHandler((event) => load(getCookieJar(event), '', themeCookie))
