import { buildSync } from 'esbuild'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { beforeAll, inject } from 'vitest'
import { listen } from '../helpers/listen.js'
import { npm } from './npm.ts'

/**
 * Installs the packed library for the calling suite. Returns a function that bundles a script against it,
 * serves that in a page for the length of a test, and gives the page's URL. `routes` answers other paths.
 * The script can import the files whose text `files` gives by name.
 */
export function usePacked(files = () => ({})) {
  const folder = mkdtempSync(join(inject('scratch'), 'packed-app-'))
  beforeAll(async () => {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }')
    for (const [name, text] of Object.entries(files())) writeFileSync(join(folder, name), text)
    await npm(folder, 'install', inject('tarball'))
  })

  return async (context, source, routes = {}) => {
    const [script] = buildSync({
      stdin: { contents: source, resolveDir: folder },
      nodePaths: [resolve('node_modules')],
      bundle: true,
      minify: true,
      jsx: 'automatic',
      write: false,
    }).outputFiles
    const server = await listen((request, response) => {
      const { url } = request
      if (url in routes) return routes[url](request, response)
      response.setHeader('Content-Type', url === '/app.js' ? 'text/javascript' : 'text/html')
      response.end(
        url === '/app.js' ? script.text : '<div id="root"></div><script src="/app.js"></script>',
      )
    })
    context.onTestFinished(server.close)
    return server.url
  }
}
