import { play } from '~~/play.js'

export default defineEventHandler(async (event) => {
  await play('before', event.path, toolsOf(event))
  // A renewal that a shared render could read off the response.
  const user = getCookie(event, 'user')
  if (user && event.path.startsWith('/extras/shared/')) getCookieJar(event).set('user', user)
  const query = getQuery(event)
  if ('echo' in query) getCookieJar(event).set('lang', String(Math.random()))
  if ('ownToken' in query) setCookie(event, 'token', 'new')
  if ('spentToken' in query) getCookieJar(event).set('token', 'once')
  if ('secretToken' in query) getCookieJar(event).set('token', 'top-secret', { httpOnly: true })
})
