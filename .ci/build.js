// Builds dist/: one file per source module, so that every entry shares one core and a bundler can
// leave out whole modules.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build } from 'vite'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entry = Object.values(exports).flatMap(
  (target) => target.import?.default.replace(/^.\/dist\/esm\/(.*)\.js$/, '$1.ts') ?? [],
)

rmSync('dist', { recursive: true, force: true })

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' })
cpSync('dist/esm', 'dist/cjs', { recursive: true })
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')

const modules = { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' }
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    target: 'es2022',
    minify: false,
    emptyOutDir: false,
    lib: { entry },
    rolldownOptions: {
      external: ['react', 'vue'],
      // With one file per module, 'use client' does stay at the top of the React entry.
      checks: { moduleLevelDirective: false },
      output: [
        { ...modules, format: 'es', dir: 'dist/esm' },
        { ...modules, format: 'cjs', dir: 'dist/cjs' },
      ],
    },
  },
})
