// With a query, the page is rendered as for a visitor whose language is Italian. Else it is static.
import { themeScript } from 'livejar'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { render } from './server/render.js'

createServer(async ({ url }, response) => {
  if (url.startsWith('/assets/')) {
    return response.setHeader('content-type', 'text/javascript').end(readFileSync(`client${url}`))
  }
  const initial = url.includes('?') ? { lang: 'it' } : undefined
  const head = `<script>${themeScript()};window.initial = ${JSON.stringify(initial)}</script>`
  const html = readFileSync('client/index.html', 'utf8')
    .replace('<!--head-->', () => head)
    .replace('<!--app-->', await render(initial))
  response.setHeader('content-type', 'text/html').end(html)
}).listen(process.env.PORT, process.env.HOST)
