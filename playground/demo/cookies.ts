import { defineCookie, number } from 'livejar'

export const noteCookie = defineCookie('note', { default: '' })
export const countCookie = defineCookie('count', { codec: number(), default: 0 })
export const sizeCookie = defineCookie('size', { codec: number(), default: 20 })
