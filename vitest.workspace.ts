import { fileURLToPath } from 'node:url'
import type { TestProjectInlineConfiguration } from 'vitest/config'

type Project = TestProjectInlineConfiguration

const root = fileURLToPath(new URL('.', import.meta.url))

function project(name: string, test: Project['test']): Project {
  return { extends: true, root, test: { name, root, ...test } }
}

const inJsdom = (name: string): Project =>
  project(name, { environment: 'jsdom', include: [`${name}/**/*.test.{ts,tsx}`] })

export default [
  inJsdom('core'),
  inJsdom('react'),
  inJsdom('vue'),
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
