import { listen } from '../listen.js'

/** Serves an app with a function that runs first in each page. Only that can watch in every engine. */
export async function withScript(context, app, script) {
  const server = await listen(async ({ url, headers }, response) => {
    const upstream = await fetch(new URL(url, app.url), { headers, redirect: 'manual' })
    for (const name of ['content-type', 'location'].filter((name) => upstream.headers.has(name))) {
      response.setHeader(name, upstream.headers.get(name))
    }
    response.statusCode = upstream.status
    const text = await upstream.text()
    const isPage = upstream.headers.get('content-type')?.includes('html')
    response.end(isPage ? text.replace('<head>', `<head><script>(${script})()</script>`) : text)
  })
  context.onTestFinished(server.close)
  return server
}
