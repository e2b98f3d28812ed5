// Builds the test page and serves it on loopback, at every path. It is built because a dev
// server's socket keeps pages out of the back/forward cache.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'vite'
import { listen } from '../helpers/listen.js'
import { findChromium } from './drivers/chromium.js'

function selfSigned() {
  const args = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -keyout -'
  const pem = execFileSync('openssl', args.split(' '), { stdio: 'pipe' })
  return { key: pem, cert: pem }
}

export default async function setup(project) {
  // Here, once, as two test files must not unpack it at the same time.
  await findChromium()
  const outDir = mkdtempSync(join(tmpdir(), 'livejar-site-'))
  await build({
    configFile: 'vite.config.ts',
    root: 'test/browser',
    logLevel: 'error',
    // The frameworks warn only in development builds.
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    build: {
      outDir,
      minify: false,
      rolldownOptions: {
        input: 'test/browser/fixture.html',
        output: { entryFileNames: 'fixture.js' },
      },
    },
  })
  const [page, script] = ['fixture.html', 'fixture.js'].map((file) =>
    readFileSync(join(outDir, file)),
  )
  rmSync(outDir, { recursive: true })

  function handle(request, response) {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    if (pathname === '/set-cookie') {
      response.writeHead(204, { 'Set-Cookie': searchParams.getAll('line') }).end()
    } else if (pathname === '/echo') {
      response.end(request.headers.cookie)
    } else if (pathname === '/fixture.js') {
      // A sandboxed frame has no origin, so its modules are cross-origin.
      const headers = { 'Content-Type': 'text/javascript', 'Access-Control-Allow-Origin': '*' }
      response.writeHead(200, headers).end(script)
    } else {
      response.writeHead(200, { 'Content-Type': 'text/html' }).end(page)
    }
  }
  const site = await listen(handle)
  const secureSite =
    process.env.BROWSERS?.includes('webkit') && (await listen(handle, selfSigned()))
  project.provide('port', site.port)
  project.provide('httpsPort', secureSite?.port)
  return () => Promise.all([site.close(), secureSite && secureSite.close()])
}
