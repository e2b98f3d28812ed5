import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { themeScript } from './core/index.ts'
import { largeHeaders } from './playground/largeHeaders.ts'
import { manualRoute } from './playground/manualRoute.ts'
import { setCookieRoute } from './playground/setCookieRoute.ts'
import projects from './vitest.workspace.ts'

const inRepo = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

// The playground and the tests import `livejar` as users do, and get the source.
const paths: Record<string, [string]> = JSON.parse(readFileSync(inRepo('tsconfig.json'), 'utf8'))
  .compilerOptions.paths

const theme = {
  name: 'theme',
  apply: 'serve' as const,
  transformIndexHtml: () => [{ tag: 'script', children: themeScript() }],
}

export default defineConfig({
  // With the repository as root, the folders react/ and vue/ would shadow the npm packages.
  root: inRepo('playground'),
  cacheDir: inRepo('node_modules/.vite'),
  plugins: [react(), vue(), setCookieRoute(), manualRoute(inRepo), largeHeaders(), theme],
  optimizeDeps: { entries: ['*.html'] },
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: inRepo(path),
    })),
  },
  // By default, two cores get one worker.
  test: { root: inRepo('.'), projects, maxWorkers: Math.max(2, availableParallelism() - 1) },
})
