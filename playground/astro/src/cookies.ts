import { defineCookie, oneOf } from 'livejar'

export const lang = defineCookie('lang', { codec: oneOf('en', 'fr'), default: 'en', expires: 365 })
