// The packed library under the tools that a new project gets.
import { buildSync } from 'esbuild'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useBuild } from '../apps/build.ts'
import { run } from '../apps/npm.ts'
import { sourceFiles } from '../apps/repository.ts'
import { useBrowser } from '../browser/browser.ts'

/** Runs tests in the app, and gives how many have passed. It throws if one fails. */
async function countPassed({ folder }, ...files) {
  const flags = ['--environment=jsdom', '--reporter=json', '--outputFile=report.json']
  await run(folder, 'npx', 'vitest', 'run', ...flags, ...files)
  return JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')).numPassedTests
}

describe('TypeScript', () => {
  const app = useBuild('Tools')
  const check = (flags, ...files) =>
    run(app.folder, 'npx', 'tsc', '--noEmit', '--strict', ...flags.split(' '), ...files)

  // The apps' own builds check the entries for Next.js and Nuxt.
  const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
    (path) => !['./package.json', './next', './nuxt'].includes(path),
  )

  test.each([
    ['--module nodenext', 'mts'],
    ['--module nodenext', 'cts'],
    ['--module preserve', 'ts'],
  ])("every entry's declarations are sound with %s, from a .%s file", async (flags, extension) => {
    const imports = entries.map(
      (path, index) => `import * as entry${index} from 'livejar${path.slice(1)}'`,
    )
    writeFileSync(join(app.folder, `entries.${extension}`), imports.join('\n'))
    expect(await check(flags, `entries.${extension}`)).toBe('')
  })

  test('the type tests hold', async () => {
    const files = await sourceFiles('*.test-d.ts')
    for (const file of files) cpSync(file, join(app.folder, 'types', file))
    const copies = files.map((file) => join('types', file))
    expect(copies).not.toEqual([])
    expect(
      await check('--module preserve --skipLibCheck --noUncheckedIndexedAccess', ...copies),
    ).toBe('')
  })
})

describe('Vitest', () => {
  const app = useBuild('Tools')

  test("the Testing page's tests pass, and so does what it says in words", async () => {
    expect(await countPassed(app, 'Language.test', 'expiry.test', 'page.test')).toBe(5)
  })
})

describe('Jotai', () => {
  const app = useBuild('Tools')

  test("the manual's atom works", async () => expect(await countPassed(app, 'jotai.test')).toBe(1))
})

describe('Preact', () => {
  const app = useBuild('Tools')
  const open = useBrowser()

  test.for([
    ['preact', 'fr'],
    ['preact-10', 'en'],
  ])('after %s has hydrated a static page, an attribute has %s', async ([name, lang]) => {
    const contents = `import { useCookie } from 'livejar/react'
      import { createElement, hydrate } from 'react'
      function App() {
        const [lang] = useCookie('lang', { default: 'en' })
        return createElement('p', { lang }, lang)
      }
      document.cookie = 'lang=fr; Path=/'
      document.body.innerHTML = '<p lang="en">en</p>'
      hydrate(createElement(App), document.body)`
    const [script] = buildSync({
      stdin: { contents, resolveDir: app.folder },
      absWorkingDir: app.folder,
      alias: { react: `${name}/compat`, preact: name },
      bundle: true,
      write: false,
    }).outputFiles
    const { page } = await open()
    await page.addScriptTag({ content: script.text })
    await expect
      .poll(() => page.evaluate(() => document.body.innerHTML))
      .toBe(`<p lang="${lang}">fr</p>`)
  })
})
