// @vitest-environment node
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const read = (file) => readFileSync(file, 'utf8')
const { version } = JSON.parse(read('package.json'))

test("the README's tarball and the upgrade page's first section have the package's version", () => {
  expect(read('README.md').match(/livejar-[\d.]+\.tgz/g)).toEqual([`livejar-${version}.tgz`])
  expect(/^## (.*)/m.exec(read('docs/upgrading.md'))[1]).toBe(version)
})

test.each(['astro', 'next', 'nuxt'])('so has the lock file of the %s example', (example) => {
  const { packages } = JSON.parse(read(`playground/${example}/package-lock.json`))
  expect(packages['node_modules/livejar'].version).toBe(version)
})
