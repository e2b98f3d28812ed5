import { build } from 'esbuild'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { runInNewContext } from 'node:vm'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { useBrowser } from '../browser/browser.ts'
import { npm, run } from '../apps/npm.ts'
import { copyRepository } from '../apps/repository.ts'
import { exportingProgram } from './exported.js'

const scratch = mkdtempSync(join(tmpdir(), 'livejar-package-'))
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const tarball = inject('tarball')
const repository = join(scratch, 'repository')
const entries = Object.keys(manifest.exports)
  // The example apps load the entries for Next.js and Nuxt.
  .filter((path) => !['./package.json', './next', './nuxt'].includes(path))
  .map((path) => path.replace('.', 'livejar'))
const tool = (name) => resolve('node_modules/.bin', name)
const open = useBrowser()

beforeAll(() => copyRepository(repository))
afterAll(() => rmSync(scratch, { recursive: true }))

let projects = 0
async function install(...packages) {
  const folder = join(scratch, `project-${++projects}`)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  await npm(folder, 'install', '--prefer-offline', ...packages)
  return folder
}

/** Bundles and runs an app that shows the cookie `a`, and writes it through a drop-in entry. */
async function expectLiveApp(folder, source) {
  const contents = `${source}; import Cookies from 'livejar/js-cookie'; window.Cookies = Cookies`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    write: false,
  })
  const { page } = await open()
  await page.addScriptTag({ content: outputFiles[0].text })
  await expect.poll(() => page.evaluate(() => document.body.innerText)).toBe('none')
  const shown = await page.evaluate(async () => {
    Cookies.set('a', 'live')
    // No other signal is this quick, so the two entries share one core.
    await Promise.resolve()
    return document.body.innerText
  })
  expect(shown).toBe('live')
}

// Nuxt takes ES modules only.
const attwFlags = ['--no-definitely-typed', '--exclude-entrypoints', 'nuxt']

test('publint and attw are clean', async () => {
  expect(await run('.', tool('publint'), tarball, '--strict')).toContain('All good')
  expect(await run('.', tool('attw'), tarball, ...attwFlags)).toContain('No problems found')
})

describe.each([
  ['the tarball', tarball],
  ['a git URL', `git+file://${repository}`],
])('installed from %s', (_, source) => {
  let folder
  beforeAll(async () => void (folder = await install(source)))
  const has = (name) => existsSync(join(folder, 'node_modules', name))

  /** Copies in what an app would install beside it, for the rest of one test. */
  function addPackages(context, ...names) {
    for (const name of names) {
      const target = join(folder, 'node_modules', name)
      cpSync(join('node_modules', name), target, { recursive: true })
      context.onTestFinished(() => rmSync(target, { recursive: true }))
    }
  }

  test('it brings no dependency, and runs under require() with no DOM', async () => {
    expect(['react', 'vue', 'next', 'nuxt'].filter(has)).toEqual([])
    const plain = entries.filter((entry) => !/react|vue/.test(entry))
    const script = `${JSON.stringify(plain)}.forEach((entry) => require(entry))
      console.log(require('livejar').parse('a=1').a, typeof require('livejar/js-cookie').withAttributes)`
    const output = await run(folder, 'node', '--no-experimental-require-module', '-e', script)
    expect(output).toBe('1 function\n')
  })

  test('it runs in a React-only app', async (context) => {
    addPackages(context, 'react', 'react-dom', 'scheduler')
    await expectLiveApp(
      folder,
      `import { useCookie } from 'livejar/react'
      import { createElement } from 'react'
      import { createRoot } from 'react-dom/client'
      createRoot(document.body).render(createElement(() => useCookie('a', { default: 'none' })[0]))`,
    )
  })

  test('it runs in a Vue-only app', async (context) => {
    addPackages(context, 'vue', '@vue')
    await expectLiveApp(
      folder,
      `import { useCookie } from 'livejar/vue'
      import { createApp } from 'vue'
      createApp({ setup() { const a = useCookie('a', { default: 'none' }); return () => a.value } }).mount('body')`,
    )
  })
})

describe('with both frameworks', () => {
  let folder
  beforeAll(async () => {
    folder = await install(tarball, 'react@19', '@types/react@19', 'vue@3', 'jest@29')
  })
  const shipped = (path) => readFileSync(join(folder, 'node_modules/livejar/dist', path), 'utf8')

  test('every entry loads in Jest and as an ES module', async () => {
    const list = JSON.stringify(entries)
    writeFileSync(
      join(folder, 'load.test.js'),
      `test.each(${list})('%s', (entry) => expect(Object.getOwnPropertyNames(require(entry))).not.toEqual([]))`,
    )
    expect(JSON.parse(await run(folder, 'npx', 'jest', '--json')).numPassedTests).toBe(
      entries.length,
    )
    const script = `for (const entry of ${list}) await import(entry); console.log('loaded')`
    expect(await run(folder, 'node', '--input-type=module', '-e', script)).toBe('loaded\n')
  })

  test.each([
    ['nodenext', 'nodenext', 'mts'],
    ['nodenext', 'nodenext', 'cts'],
    ['bundler', 'esnext', 'ts'],
    ['node10', 'commonjs', 'ts'],
  ])('types resolve under %s (%s, .%s)', async (resolution, module, extension) => {
    const file = `types.${extension}`
    writeFileSync(
      join(folder, file),
      `${entries.map((entry, index) => `import * as entry${index} from '${entry}'`).join('\n')}
      import { defineCookie, number } from 'livejar'
      import Cookies, { type CookieAttributes } from 'livejar/js-cookie'
      import type { CookieAttributes as Es } from 'livejar/es-cookie'
      import { useCookie } from 'livejar/react'
      import { useCookies, type ReactCookieProps } from 'livejar/react-cookie'
      import Universal, { type CookieSetOptions } from 'livejar/universal-cookie'
      const options: CookieSetOptions = { sameSite: true }
      const props: ReactCookieProps = { cookies: new Universal(null, options) }
      const instance: Universal | undefined = props.cookies
      // @ts-expect-error the name is not listed
      useCookies(['a'])[1]('b', 1)
      import { getCookie, Types } from 'livejar/typescript-cookie'
      const attributes: Cookies.CookieAttributes & CookieAttributes = { expires: 1 }
      const line: string | undefined = Cookies.set('a', '1', attributes)
      const decode: Types.Decoder<number> = Number
      const count: number | undefined = getCookie('a', { decodeValue: decode })
      // @ts-expect-error partitioned needs secure
      const es: Es = { partitioned: true }
      // @ts-expect-error the value is a number
      const text: string = useCookie(defineCookie('n', { codec: number(), default: 0 }))[0]`,
    )
    const flags = `--noEmit --strict --target es2022 --ignoreDeprecations 6.0 --module ${module} --moduleResolution ${resolution}`
    expect(await run(folder, tool('tsc'), ...flags.split(' '), file)).toBe('')
  })

  test.each(['mts', 'cts'])(
    'a .%s file can export what it gets, with declarations',
    async (extension) => {
      writeFileSync(join(folder, `exported.${extension}`), exportingProgram(extension === 'mts'))
      const flags = '--declaration --emitDeclarationOnly --strict --target es2022 --module nodenext'
      expect(await run(folder, tool('tsc'), ...flags.split(' '), `exported.${extension}`)).toBe('')
    },
  )

  test('the built ESM and CommonJS entries share their state', async () => {
    const script = `const cjs = require('livejar')
      import('livejar').then((esm) => console.log(esm.encode === cjs.encode, esm.CookieError === cjs.CookieError))`
    expect(await run(folder, 'node', '--no-experimental-require-module', '-e', script)).toBe(
      'false true\n',
    )
  })

  test("the React entry is marked 'use client'", () => {
    for (const format of ['esm', 'cjs'])
      expect(shipped(`${format}/react/index.js`)).toMatch(/^"use client"/)
  })

  test('the UMD script serves CommonJS and AMD, and follows a file with no final semicolon', () => {
    const script = `var before = function () { throw new Error('called') }\n${shipped('script/js-cookie.js')}`
    const exports = {}
    const commonJs = { exports, module: { exports } }
    runInNewContext(script, commonJs)
    expect([typeof commonJs.module.exports.get, commonJs.Cookies]).toEqual(['function', undefined])

    let defined
    runInNewContext(script, {
      define: Object.assign((factory) => (defined = factory()), { amd: {} }),
    })
    expect(defined.getJSON).toBeTypeOf('function')
  })

  test('the scripts give the globals Cookies and livejar, and no other', async () => {
    const { page } = await open()
    const before = await page.evaluate(() => {
      delete window.livejar
      window.Cookies = 'earlier'
      return Object.keys(window)
    })
    for (const file of ['js-cookie', 'livejar'])
      await page.addScriptTag({ content: shipped(`script/${file}.js`) })
    const result = await page.evaluate(async (before) => {
      const heard = new Promise((resolve) =>
        livejar.createJar({ pollInterval: Infinity }).subscribe('a', resolve),
      )
      Cookies.noConflict().set('a', '1')
      return [
        (await heard).value,
        Cookies,
        Object.keys(window).filter((key) => !before.includes(key)),
      ]
    }, before)
    expect(result).toEqual(['1', 'earlier', ['livejar']])
  })
})
