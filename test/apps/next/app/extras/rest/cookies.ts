import { defineCookie } from 'livejar'

// Its stored form differs from its text, as with the manual's base64url.
export const columns = defineCookie('columns', { encoding: { encode: btoa, decode: atob } })
