import { defineCookie, oneOf } from 'livejar'

export const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })
