import { fileURLToPath } from 'node:url'
import type { TestProjectInlineConfiguration } from 'vitest/config'

type Project = TestProjectInlineConfiguration

const root = fileURLToPath(new URL('.', import.meta.url))

// No test measures speed. These only end one that hangs, so they allow for a busy machine.
const patience: Project['test'] = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 30_000, interval: 20 } },
}

function project(name: string, test: Project['test']): Project {
  return { extends: true, root, test: { name, root, ...patience, ...test } }
}

const inJsdom = (name: string): Project =>
  project(name, {
    environment: 'jsdom',
    setupFiles: 'test/helpers/seed.ts',
    include: [`${name}/**/*.test.{ts,tsx}`],
  })

const inBrowser: Project['test'] = {
  globalSetup: ['test/browser/site.ts', 'scripts/samples.js'],
  setupFiles: 'test/helpers/seed.ts',
}

export default [
  inJsdom('core'),
  inJsdom('react'),
  inJsdom('vue'),
  project('package', { environment: 'jsdom', include: ['test/package/*.test.ts'] }),
  project('programs', { environment: 'jsdom', include: ['test/programs/*.test.js'] }),
  project('hosts', { include: ['test/hosts/*.test.js'] }),
  project('happy-dom', {
    environment: 'happy-dom',
    include: ['{react,vue}/**/{binding,edits}.test.{ts,tsx}'],
  }),
  project('docs', {
    environment: 'jsdom',
    include: ['docs/*.test.tsx'],
    globalSetup: 'scripts/samples.js',
  }),
  project('types', {
    include: [],
    typecheck: {
      enabled: true,
      include: ['{core,react,vue}/**/*.test-d.ts'],
      tsconfig: 'tsconfig.types.json',
    },
  }),
  project('browser', { ...inBrowser, include: ['test/browser/*.test.ts'] }),
  // These need PHP, Python or the npm registry, so they stay out of `npm test`.
  project('full', {
    ...inBrowser,
    globalSetup: [...inBrowser.globalSetup!, 'test/apps/scratch.ts'],
    // scripts/newest.js sets this, on a Node that those in test/newest can run on.
    include: [process.env.NEWEST ? 'test/{full,newest}/*.test.ts' : 'test/full/*.test.ts'],
    // They share each app's one build.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000,
  }),
]
