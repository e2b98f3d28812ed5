// The alias of docs/migrating.md, and its mapping for Jest 27, in a project that has the originals too.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { useBuild } from '../apps/build.ts'
import { run } from '../apps/npm.ts'
import { useBrowser } from '../browser/browser.ts'
import { startServer } from '../browser/process.js'

const app = useBuild('Vite')
const open = useBrowser()
const ESM = '{ "type": "module", "main": "index.js" }'

const files = {
  'node_modules/some-cookie-banner/package.json': ESM,
  'node_modules/some-cookie-banner/index.js': `import { useCookies } from 'react-cookie'
    export const Banner = () => useCookies(['a'])[0].a ?? 'none'`,
  'node_modules/modern/index.js': "import Cookies from 'js-cookie'; export default Cookies",
  'node_modules/legacy/index.js': "module.exports = require('js-cookie')",
  'node_modules/universal/index.js': "module.exports = new (require('universal-cookie'))()",
  'node_modules/es6/index.js':
    "import Cookies from 'universal-cookie/es6'; export default new Cookies()",
  'app.js': `import { createElement as h } from 'react'
    import { Cookies, CookiesProvider } from 'react-cookie'
    import { Banner } from 'some-cookie-banner'
    export const page = (header) => h(CookiesProvider, { cookies: new Cookies(header) }, h(Banner))`,
  'index.html': '<!doctype html><p id="root"></p><script type="module" src="./client.js"></script>',
  'client.js': `import modern from 'modern'; import legacy from 'legacy'; import universal from 'universal'
    import es6 from 'es6'
    import { cookies } from 'livejar'; import { createRoot } from 'react-dom/client'; import { page } from './app.js'
    createRoot(document.getElementById('root')).render(page())
    const heard = []
    cookies.subscribe(({ value }) => heard.push(value))
    modern.set('a', '1'); legacy.set('a', '2'); universal.set('a', 3); es6.set('a', 4)
    window.atOnce = [...heard]`,
  'server.js': `import { renderToString } from 'react-dom/server'; import { page } from './app.js'
    console.log(renderToString(page('a=served')))`,
  'dev.js': `import { createServer } from 'vite'
    const vite = await createServer({ logLevel: 'error', server: { middlewareMode: true, ws: false } })
    await vite.ssrLoadModule('/server.js').finally(vite.close)`,
  'app.test.js': `import { renderToString } from 'react-dom/server'; import { expect, test } from 'vitest'
    import { page } from './app.js'
    test('banner', () => expect(renderToString(page('a=tested'))).toBe('tested'))`,
  'jest/package.json': `{ "jest": ${/```json\n(.*?)```/s.exec(readFileSync('docs/migrating.md', 'utf8'))[1]} }`,
  'jest/load.spec.js': `const entries = ['', '/react', '/vue', '/server', '/react-cookie', '/js-cookie', '/universal-cookie']
    test.each(entries)('livejar%s', (entry) => expect(Object.getOwnPropertyNames(require('livejar' + entry))).not.toEqual([]))`,
}

let folder
beforeAll(() => {
  folder = join(app.folder, 'alias')
  for (const [file, text] of Object.entries({ ...files, 'package.json': ESM })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), text)
  }
  cpSync('docs/.samples/migrating/vite.config.ts', join(folder, 'vite.config.ts'))
})
const tool = (name) => join(app.folder, 'node_modules/.bin', name)

test.for(['dev', 'preview'])(
  "in Vite's %s, dependencies write and render through livejar",
  async (command, context) => {
    if (command === 'preview') await run(folder, tool('vite'), 'build')
    const server = await startServer((port) => ({
      command: [tool('vite'), command, '--host', '127.0.0.1', '--port', port],
      cwd: folder,
    }))
    context.onTestFinished(server.stop)
    const tab = await open(server.url)
    const state = () => [window.atOnce, document.body.innerText]
    await expect.poll(() => tab.run(state).catch(() => {})).toEqual([['1', '2', '3', '4'], '4'])
  },
)

test("a dependency finds the provider in Vite's SSR, built and in development", async () => {
  await run(folder, tool('vite'), 'build', '--ssr', 'server.js', '--outDir', 'ssr')
  for (const script of ['ssr/server.js', 'dev.js']) {
    expect(await run(folder, 'node', script)).toBe('served\n')
  }
})

test('and in Vitest', async () => {
  const report = await run(folder, tool('vitest'), 'run', 'app.test', '--reporter=json')
  expect(JSON.parse(report).numPassedTests).toBe(1)
})

test('with the mapping, Jest 27 loads each entry', async () => {
  expect(JSON.parse(await run(join(folder, 'jest'), tool('jest'), '--json')).numPassedTests).toBe(7)
})
