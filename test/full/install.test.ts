// The apps' builds install the library beside Next.js 14 to 16, and Nuxt 3 and 4.
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { npm, run } from '../apps/npm.ts'

test.each(['react@17', 'vue@2', 'react@19.0.0-rc.1', 'vue@3.6.0-rc.9'])(
  'it installs beside %s, and a drop-in loads',
  async (other) => {
    const folder = mkdtempSync(join(inject('scratch'), 'install-'))
    writeFileSync(join(folder, 'package.json'), '{ "private": true }')
    for (const each of [other, inject('tarball')])
      await npm(folder, 'install', '--save-exact', each)
    const [name, version] = other.split('@')
    const script = `typeof require('livejar/js-cookie').get + require('${name}/package.json').version`
    expect(await run(folder, 'node', '-p', script)).toContain(`function${version}`)
  },
)
