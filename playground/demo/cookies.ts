import { defineCookie, number } from 'livejar'

// #region
export const noteCookie = defineCookie('note', { default: '' })
export const sizeCookie = defineCookie('size', { codec: number(), default: 20 })
export const countCookie = defineCookie('count', { codec: number(), default: 0 })
// #endregion
