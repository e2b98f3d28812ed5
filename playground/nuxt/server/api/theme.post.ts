import { theme } from '#shared/cookies'
import { createServerJar } from 'livejar/server'

export default defineEventHandler(({ node }) => {
  const jar = createServerJar(node.req, { response: node.res })
  jar.set(theme, jar.get(theme) === 'dark' ? 'light' : 'dark')
  return null
})
