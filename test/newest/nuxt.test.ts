// What Nuxt has only from 4.7 on. The tests in test/full run on these apps too.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { useApp } from '../apps/build.ts'
import { newest } from '../apps/newest.js'
import { run } from '../apps/npm.ts'
import { startServer } from '../browser/process.js'
import { hostSuite } from '../hosts/hostSuite.js'
import nuxt from '../hosts/nuxt.js'
import { createVisitor } from '../hosts/visitor.js'

describe('Nuxt', () => {
  const app = useApp('Nuxt 4')
  const isNitro3 = 'nitro' in newest.versions

  describe('in a handler from nuxt/server', () => {
    hostSuite({ ...nuxt[0], path: '/api/web/hosts', shared: [] }, app)

    async function askAsAda(route) {
      const visitor = createVisitor(app.url, { user: 'Ada' })
      const answer = await (await visitor.fetch(`/api/web/${route}`)).json()
      return { ...answer, sid: visitor.held().sid }
    }

    // Nitro 2 hides the cookies from a cached handler even where it skips the cache, and swaps no request.
    test.for(isNitro3 ? ['plain', 'bypassed', 'swapped'] : ['plain'])(
      '%s has cookies',
      async (route) => {
        expect(await askAsAda(route)).toEqual({ user: 'Ada', isWritten: true, sid: 'Ada' })
      },
    )

    test.for(['isr', 'swr', 'headers-only', 'cached', 'cached-by-headers'])(
      '%s has none',
      async (route) => {
        expect(await askAsAda(route)).toEqual({ user: 'nobody', isWritten: false })
      },
    )
  })

  test('runs on the Nitro that was asked for', () => {
    const { versions } = JSON.parse(readFileSync(join(app.folder, '.output/nitro.json'), 'utf8'))
    expect(versions.nitro).toMatch(isNitro3 ? /^3\./ : /^2\./)
  })

  test('on another server than Nitro, the build warns, and a page has its cookies', async (context) => {
    const folder = join(app.folder, 'without-nitro')
    const log = await run(folder, 'sh', '-c', '../node_modules/.bin/nuxt build 2>&1')
    expect(log).toMatch(/not Nitro, so livejar cannot tell which routes are cached/)

    const server = await startServer((port) => ({
      command: [process.execPath, '.output/server/index.mjs'],
      cwd: folder,
      env: { HOST: '127.0.0.1', PORT: port },
    }))
    context.onTestFinished(server.stop)
    const visitor = createVisitor(server.url, { user: 'Ada' })
    expect(await (await visitor.fetch('/')).text()).toContain('<main>Ada</main>')
    expect(visitor.held().seen).toBe('yes')
  })
})
