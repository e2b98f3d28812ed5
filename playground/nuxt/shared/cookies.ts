import { defineCookie, oneOf } from 'livejar'

export const theme = defineCookie('theme', {
  codec: oneOf('light', 'dark'),
  default: 'light',
  expires: 365,
})

export const note = defineCookie('note', { default: '' })
