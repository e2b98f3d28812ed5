// @vitest-environment node
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { expandDevFlags } from '../../scripts/devFlag.js'

const source = `import { DEV } from '../dev.js'
  const calls = ['é😀']
  if (DEV) calls.push('plain')
  if (DEV && calls.length > 1 && true) {
    if (DEV) calls.push('nested')
  }
  if (DEV && false) calls.push('never')
  calls.join()`

test.each([
  ['in development', { process: { env: {} } }, 'é😀,plain,nested'],
  ['in production', { process: { env: { NODE_ENV: 'production' } } }, 'é😀'],
  ['with no process', {}, 'é😀'],
])('code behind DEV, %s', (_, globals, calls) => {
  expect(runInNewContext(expandDevFlags(source, 'a.ts'), globals)).toBe(calls)
})

test.each(['DEV && a()', 'if (a && DEV) b()', 'if (DEV || a) b()', 'if (DEV) a(); else b()'])(
  'the build refuses %s',
  (code) => expect(() => expandDevFlags(code, 'a.ts')).toThrow('a.ts: DEV must come first'),
)
