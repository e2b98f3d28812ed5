import { defineCookie, number, oneOf, reflectScript } from 'livejar'

export const themes = ['system', 'light', 'dark'] as const

export const themeCookie = defineCookie('theme', { codec: oneOf(...themes), default: 'system' })
export const themeScript = reflectScript(themeCookie)
export const noteCookie = defineCookie('note', { default: '' })
export const countCookie = defineCookie('count', { codec: number(), default: 0 })
export const sizeCookie = defineCookie('size', { codec: number(), default: 20 })
