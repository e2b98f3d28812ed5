// The manual's middleware, with the host suite's inside it.
import { sequence } from 'astro:middleware'
import { play } from '../play.js'
import { theme } from './cookies'
import { onRequest as withJar } from './withJar'
import { toolsOf } from './tools'

export const onRequest = sequence(withJar, async (context, next) => {
  const { url, locals } = context
  if (url.searchParams.has('echo'))
    locals.jar.set(theme, locals.jar.get(theme) === 'dark' ? 'light' : 'dark')
  // Astro runs middleware again for its error pages.
  if (context.routePattern !== '/play' || locals.hasPlayed) return next()
  locals.hasPlayed = true
  await play('before', url, toolsOf(context))
  return next().finally(() => play('after', url, toolsOf(context)))
})
