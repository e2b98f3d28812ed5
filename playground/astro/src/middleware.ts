import { defineMiddleware } from 'astro:middleware'
import { commitCookies, createServerJar } from 'livejar/server'

export const onRequest = defineMiddleware(async ({ request, locals, isPrerendered }, next) => {
  // Astro runs middleware again inside a rewrite, which shares the first run's jar.
  if (isPrerendered || locals.jar) return next()
  locals.jar = createServerJar(request)
  return commitCookies(locals.jar, await next())
})
