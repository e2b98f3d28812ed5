import type { Plugin } from 'vite'

/** Gives the dev server a route, `/api/visit`, that answers with a `Set-Cookie`. */
export function setCookieRoute(): Plugin {
  return {
    name: 'livejar-set-cookie-route',
    configureServer({ middlewares }) {
      let visits = 0
      middlewares.use('/api/visit', (_, response) => {
        response.writeHead(204, { 'Set-Cookie': `from_server=response-${++visits}; Path=/` }).end()
      })
    },
  }
}
