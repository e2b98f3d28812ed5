import { defineCookie, json } from 'livejar'
import { z } from 'zod'

export const note = defineCookie('note', { default: '', expires: 30, sameSite: 'strict' })
export const tags = defineCookie('tags', { codec: json(z.array(z.string())), default: [] })
export const user = defineCookie('user')
export const session = defineCookie('sid', { httpOnly: true })
