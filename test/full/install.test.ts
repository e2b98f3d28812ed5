// The apps' builds install the library beside Next.js 14 to 16, and Nuxt 3 and 4.
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { npm, run } from '../apps/npm.ts'

async function installBeside(...others) {
  const folder = mkdtempSync(join(inject('scratch'), 'install-'))
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  await npm(folder, 'install', '--save-exact', ...others)
  await npm(folder, 'install', inject('tarball'))
  return folder
}

test.each(['react@17', 'vue@2', 'react@19.0.0-rc.1', 'vue@3.6.0-rc.9'])(
  'it installs beside %s, and a drop-in loads',
  async (other) => {
    const folder = await installBeside(other)
    const [name, version] = other.split('@')
    const script = `typeof require('livejar/js-cookie').get + require('${name}/package.json').version`
    expect(await run(folder, 'node', '-p', script)).toContain(`function${version}`)
  },
)

test('the react-cookie drop-in renders on React 17', async () => {
  const folder = await installBeside('react@17', 'react-dom@17')
  const script = `const { createElement } = require('react')
    const { Cookies, CookiesProvider, useCookies } = require('livejar/react-cookie')
    const Lang = () => useCookies(['lang'])[0].lang
    const app = createElement(CookiesProvider, { cookies: new Cookies('lang=fr') }, createElement(Lang))
    require('react-dom/server').renderToStaticMarkup(app)`
  expect(await run(folder, 'node', '-p', script)).toBe('fr\n')
})

test.each(['astro', 'next', 'nuxt'])(
  "the %s example's lock file is in step, for npm ci",
  async (name) => {
    expect(await npm(`playground/${name}`, 'ci', '--dry-run', '--ignore-scripts')).toContain(
      'livejar',
    )
  },
)
