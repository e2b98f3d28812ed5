import { readBody } from 'h3'

export default defineEventHandler(async (event) => {
  getCookieJar(event).set('lang', 'fr')
  setCookie(event, 'own', 'yes')
  return sendRedirect(event, (await readBody(event)).intent === 'slow' ? '/slow' : '/', 303)
})
