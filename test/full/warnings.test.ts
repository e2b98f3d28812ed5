// The build writes the guard around each development warning, so these go by the packed library.
import { buildSync } from 'esbuild'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { useBuild } from '../apps/build.ts'
import { run } from '../apps/npm.ts'
import { useBrowser } from '../browser/browser.ts'
import { startServer } from '../browser/process.js'
import { listen } from '../helpers/listen.js'

const app = useBuild('Vite')
const open = useBrowser()

/** Makes a write that the page cannot read back, and notes what came of it. */
const declinedWrite = (library) => `import { cookies } from '${library}'
  const warnings = []
  console.warn = (message) => warnings.push(message)
  const result = cookies.set('a', '1', { path: '/x' })
  window.outcome = { result, warnings, process: typeof process }`

async function outcomeAt(url) {
  const tab = await open(url)
  const read = () => tab.run(() => window.outcome).catch(() => {})
  await expect.poll(read).toBeTruthy()
  return read()
}

let folder
beforeAll(() => {
  folder = join(app.folder, 'warnings')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  writeFileSync(join(folder, 'index.html'), '<script type="module" src="/main.js"></script>')
  writeFileSync(join(folder, 'main.js'), declinedWrite('livejar'))
})

test.for([
  ['dev', [expect.stringContaining('has a path that does not cover this page')]],
  ['preview', []],
])(
  "a declined write warns only in development: Vite's %s",
  async ([command, warnings], context) => {
    const vite = join(app.folder, 'node_modules/.bin/vite')
    if (command === 'preview') await run(folder, vite, 'build')
    const server = await startServer((port) => ({
      command: [vite, command, '--host', '127.0.0.1', '--port', port],
      cwd: folder,
    }))
    context.onTestFinished(server.stop)
    expect(await outcomeAt(server.url)).toEqual({ result: false, warnings, process: 'undefined' })
  },
)

test('unbundled, with no process, a declined write just returns false', async (context) => {
  const page = `<script type="module">${declinedWrite('/dist/esm/core/index.js')}</script>`
  const server = await listen(({ url }, response) => {
    const isModule = url.startsWith('/dist/')
    response.setHeader('Content-Type', isModule ? 'text/javascript' : 'text/html')
    response.end(isModule ? readFileSync(join(app.folder, 'node_modules/livejar', url)) : page)
  })
  context.onTestFinished(server.close)
  expect(await outcomeAt(server.url)).toEqual({ result: false, warnings: [], process: 'undefined' })
})

const traces = [
  'takes a selector function',
  '[livejar]',
  'console.warn',
  'hidden behind',
  '8 KB',
  'lost its app',
  'Add it to pick',
  'reads as undefined',
  'not forwarded',
  'Read .value',
  'differs each time',
  'had a lifetime',
  'cached for other visitors',
  'first values are not known',
  'Add codec',
  'none of the themes',
  'hydration hooks are left out',
  'returned a promise',
  'another default in useTheme',
  'Add it to livejar.pick',
  'its codec rejects',
  'Use one of ${',
  'use remove',
  'empty name',
  'so the browser drops it',
  'reads differently each time',
]
const tracesIn = (code) => traces.filter((text) => code.includes(text))

test('a production bundle holds no warning', () => {
  const entries = Object.keys(JSON.parse(readFileSync('tsconfig.json')).compilerOptions.paths)
  const nuxtPlugin = '../node_modules/livejar/dist/esm/vue/nuxt/runtime/clientPlugin.js'
  const contents = [...entries, nuxtPlugin]
    .map((entry, index) => `export * as e${index} from '${entry}'`)
    .join('\n')
  const bundle = (mode) =>
    buildSync({
      stdin: { contents, resolveDir: folder },
      external: ['react', 'vue', 'next', 'nuxt', '#*', 'node:*'],
      format: 'esm',
      bundle: true,
      minify: true,
      write: false,
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    }).outputFiles[0].text
  expect(tracesIn(bundle('development'))).toEqual(traces)
  expect(tracesIn(bundle('production'))).toEqual([])
})

test.each(['livejar.js', 'js-cookie.js'])('nor does the script %s', (file) => {
  const code = readFileSync(join(app.folder, 'node_modules/livejar/dist/script', file), 'utf8')
  expect(tracesIn(code)).toEqual([])
  expect(code).not.toContain('process.env')
})
