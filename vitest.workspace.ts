import { fileURLToPath } from 'node:url'
import type { TestProjectInlineConfiguration } from 'vitest/config'

type Project = TestProjectInlineConfiguration

const root = fileURLToPath(new URL('.', import.meta.url))

function project(name: string, test: Project['test']): Project {
  return { extends: true, root, test: { name, root, ...test } }
}

const inJsdom = (name: string): Project =>
  project(name, {
    environment: 'jsdom',
    setupFiles: 'core/seed.contract.ts',
    include: [`${name}/**/*.test.{ts,tsx}`],
  })

export default [
  inJsdom('core'),
  inJsdom('react'),
  inJsdom('vue'),
  project('docs', {
    environment: 'jsdom',
    include: ['docs/*.test.tsx', 'docs/.samples/**/*.test.tsx'],
  }),
  project('types', {
    include: [],
    typecheck: {
      enabled: true,
      include: ['{core,react,vue}/**/*.test-d.ts'],
      tsconfig: 'tsconfig.types.json',
    },
  }),
  project('browser', {
    include: ['playground/e2e/*.test.ts'],
    globalSetup: 'playground/e2e/site.ts',
    // Some of these measure latency, so they get the machine to themselves.
    fileParallelism: false,
    sequence: { groupOrder: 1 },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000, interval: 20 } },
  }),
]
