// The README's own commands, in an empty folder. test/full/package.test.ts has the machine's npm.
import { buildSync } from 'esbuild'
import { mkdtempSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { useBuild } from '../apps/build.ts'
import { newest } from '../apps/newest.js'
import { run } from '../apps/npm.ts'
import { copyRepository } from '../apps/repository.ts'
import { useBrowser } from '../browser/browser.ts'
import { listen } from '../helpers/listen.js'

const readme = readFileSync('README.md', 'utf8')
const [, fromGit] = /```sh\n(.*?)```/s.exec(readme)
const [, pack, fromFile] = /`(npm ci && npm pack)`.*`(npm install \S+\.tgz)`/.exec(readme)

describe('npm', () => {
  const tools = useBuild('Tools')
  const open = useBrowser()
  const newFolder = () => mkdtempSync(join(inject('scratch'), 'readme-'))
  const clone = join(newFolder(), 'livejar')
  beforeAll(() => copyRepository(clone))

  /** Runs a script in a folder, with this package as its npm, and gives the output. */
  function withNpm(name, folder, script) {
    const bin = newFolder()
    symlinkSync(join(tools.folder, 'node_modules', name, 'bin/npm-cli.js'), join(bin, 'npm'))
    return run(folder, 'sh', '-ec', `export PATH="${bin}:$PATH" npm_config_audit=false\n${script}`)
  }

  async function expectExampleToFollow(context, folder) {
    const example = readFileSync('docs/.samples/README/sample-1.tsx', 'utf8')
    const contents = `${example}
      import { createRoot } from 'react-dom/client'
      createRoot(document.getElementById('root')).render(<Language />)`
    const [script] = buildSync({
      stdin: { contents, resolveDir: folder, loader: 'tsx' },
      jsx: 'automatic',
      bundle: true,
      write: false,
    }).outputFiles
    const server = await listen(({ url }, response) => {
      if (url === '/app.js') return response.end(script.text)
      response.setHeader('content-type', 'text/html')
      response.end('<div id="root"></div><script src="/app.js"></script>')
    })
    context.onTestFinished(server.close)
    const [other, tab] = [await open(server.url), await open(server.url)]
    await tab.page.locator('input').fill('français')
    await expect.poll(() => other.run(() => document.querySelector('input').value)).toBe('français')
  }

  const installFromGit = fromGit.replace(/git\+\S+/, `git+file://${clone}`)
  const ADD_REACT = 'npm install react react-dom'

  test('the newest installs from a git URL, and later from the lock file', async (context) => {
    const folder = newFolder()
    expect((await withNpm('npm', folder, 'npm -v')).trim()).toBe(newest.versions.npm)
    await withNpm('npm', folder, `${installFromGit}${ADD_REACT}\nnpm ci`)
    await expectExampleToFollow(context, folder)
  })

  test('10 installs from a git URL', async (context) => {
    const folder = newFolder()
    await withNpm('npm-10', folder, installFromGit + ADD_REACT)
    await expectExampleToFollow(context, folder)
  })

  test('the newest packs a clone, and both install that file', async (context) => {
    await withNpm('npm', clone, pack)
    for (const name of ['npm', 'npm-10']) {
      const folder = newFolder()
      await withNpm(name, folder, `${fromFile.replace('path/to/clone', clone)}\n${ADD_REACT}`)
      await expectExampleToFollow(context, folder)
    }
  })
})
