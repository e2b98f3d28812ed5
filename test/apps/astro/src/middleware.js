// The manual's middleware, with the host suite's inside it.
import { sequence } from 'astro:middleware'
import { play } from '../play.js'
import { onRequest as withJar } from './withJar'
import { toolsOf } from './tools'

export const onRequest = sequence(withJar, async (context, next) => {
  const { url, locals } = context
  if (url.pathname === '/rewritten') return next().finally(() => locals.jar.set('after', 'yes'))
  // Astro runs middleware again for its error pages.
  if (context.routePattern !== '/play' || locals.hasPlayed) return next()
  locals.hasPlayed = true
  const defaults = []
  await play('before', url, { ...toolsOf(context), header: (...pair) => defaults.push(pair) })
  const response = await next().finally(() => play('after', url, toolsOf(context)))
  // A fetched response's headers are immutable.
  const copy = new Response(response.body, response)
  for (const [name, value] of defaults) if (!copy.headers.has(name)) copy.headers.set(name, value)
  return copy
})
