import { listen } from '../helpers/listen.js'

/** Serves an app's answers, with each page's HTML changed, and perhaps to a request with no cookie. */
async function proxy(context, app, { change = (html) => html, hasCookies = true }) {
  const server = await listen(async ({ url, headers }, response) => {
    if (!hasCookies) delete headers.cookie
    const upstream = await fetch(new URL(url, app.url), { headers, redirect: 'manual' })
    for (const name of ['content-type', 'location'].filter((name) => upstream.headers.has(name))) {
      response.setHeader(name, upstream.headers.get(name))
    }
    response.statusCode = upstream.status
    const text = await upstream.text()
    response.end(upstream.headers.get('content-type')?.includes('html') ? change(text) : text)
  })
  context.onTestFinished(server.close)
  return server
}

/** Serves an app with a function that runs first in each page. Only that can watch in every engine. */
export const withScript = (context, app, script) =>
  proxy(context, app, {
    change: (html) => html.replace('<head>', `<head><script>(${script})()</script>`),
  })

/** Serves an app as if its pages were prerendered: they are made with no cookie. */
export const asStatic = (context, app) => proxy(context, app, { hasCookies: false })
