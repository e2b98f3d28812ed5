import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { startServer } from '../browser/process.js'
import { npm, run } from './npm.ts'

const next = {
  cwd: 'playground/next',
  staticPage: '.next/server/app/static.html',
  command: (port) => ['npm', 'start', '--', '--port', port],
  isHydrated: () =>
    Object.keys(document.querySelector('main') ?? {}).some((key) => key.startsWith('__react')),
}

export const apps = {
  'Next.js': next,
  'Next.js with cacheComponents': { ...next, env: { CACHE_COMPONENTS: '1' } },
  Nuxt: {
    cwd: 'playground/nuxt',
    staticPage: '.output/public/static/index.html',
    command: () => [process.execPath, '.output/server/index.mjs'],
    isHydrated: () => window.useNuxtApp?.().isHydrating === false,
  },
}

const installed = new Set()

/**
 * Builds an example app on the packed library, and serves it for the calling suite. The files in
 * `extras`, which only tests need, are laid into the app for as long as it builds.
 */
export function useApp({ cwd, command, env = {} }) {
  const app = {}
  beforeAll(async () => {
    if (!installed.has(cwd)) await npm(cwd, 'ci')
    installed.add(cwd)
    const extras = join(import.meta.dirname, 'extras', cwd.split('/').pop())
    const target = join(cwd, cwd.endsWith('next') ? 'app/extras' : 'layers/extras')
    cpSync(extras, target, { recursive: true })
    try {
      const variables = Object.entries(env).map((pair) => pair.join('='))
      await run(cwd, 'env', ...variables, 'npm', 'run', 'build')
    } finally {
      rmSync(target, { recursive: true })
    }
    const variables = {
      ...env,
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      HOST: '127.0.0.1',
    }
    Object.assign(
      app,
      await startServer((port) => ({
        command: command(port),
        cwd,
        env: { ...variables, PORT: port },
      })),
    )
  })
  afterAll(() => app.stop?.())
  return app
}
