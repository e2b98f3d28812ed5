import { defineEventHandler } from 'nuxt/server'

export default defineEventHandler((event) => {
  const jar = getCookieJar(event)
  const user = jar.get('user') ?? 'nobody'
  return { user, isWritten: jar.set('sid', user) }
})
