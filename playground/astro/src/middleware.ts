import { defineMiddleware } from 'astro:middleware'
import { commitCookies, createServerJar } from 'livejar/server'

export const onRequest = defineMiddleware(async ({ request, locals, isPrerendered }, next) => {
  if (isPrerendered) return next()
  // Astro runs middleware again for a rewrite, which must see the writes so far.
  const jar = (locals.jar ??= createServerJar(request))
  return commitCookies(jar, await next())
})
