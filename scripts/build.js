// Builds dist/: one file per source module, so that every entry shares one core and a bundler can
// leave out whole modules.
import { execFileSync } from 'node:child_process'
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import { devFlagsForEsbuild, devFlagsForVite } from './devFlag.js'

const { exports, version } = JSON.parse(readFileSync('package.json', 'utf8'))
const sourcesFor = (condition) =>
  Object.values(exports).flatMap(
    (target) => target[condition]?.default.replace(/^.\/dist\/\w+\/(.*)\.js$/, '$1.ts') ?? [],
  )
// Only an entry keeps its 'use client'.
const nextClient = 'react/next/ClientProvider.ts'
// Nuxt loads these by their paths.
const nuxtRuntime = readdirSync('vue/nuxt/runtime').map((file) => `vue/nuxt/runtime/${file}`)

rmSync('dist', { recursive: true, force: true })

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' })
rmSync('dist/esm/core/compat/js-cookie.umd.d.ts')
cpSync('dist/esm', 'dist/cjs', { recursive: true })

rmSync('dist/cjs/vue/nuxt', { recursive: true })

const modules = { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' }
for (const [format, dir, entry] of [
  ['es', 'dist/esm', [...sourcesFor('import'), nextClient, ...nuxtRuntime]],
  ['cjs', 'dist/cjs', [...sourcesFor('require'), nextClient]],
]) {
  await vite.build({
    configFile: false,
    plugins: [devFlagsForVite],
    logLevel: 'warn',
    build: {
      target: 'es2022',
      minify: false,
      emptyOutDir: false,
      lib: { entry },
      rolldownOptions: {
        external: ['react', 'vue', /^(next|nuxt)\//],
        // With one file per module, 'use client' does stay at the top of its file.
        checks: { moduleLevelDirective: false },
        output: [{ ...modules, format, dir }],
      },
    },
  })
}

// `require` of these gives the API itself, which types describe with `export =`.
for (const name of ['js-cookie', 'universal-cookie']) {
  const types = `dist/cjs/core/compat/${name}.d.ts`
  writeFileSync(
    types,
    readFileSync(types, 'utf8')
      .replace(/^export type \*.*\n/m, '')
      .replace('export default Cookies', 'export = Cookies'),
  )
}

// As with @types/js-cookie, the types can be named without an import.
for (const format of ['esm', 'cjs']) {
  appendFileSync(`dist/${format}/core/compat/js-cookie.d.ts`, 'export as namespace Cookies;\n')
}

// For script tags. The semicolon ends whatever a concatenated file left open.
const script = {
  bundle: true,
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
  plugins: [devFlagsForEsbuild],
}
const banner = { js: `;/*! livejar ${version} | MIT */` }
await esbuild.build({
  ...script,
  banner: { js: `${banner.js}(function(){"use strict";` },
  footer: { js: '})();' },
  entryPoints: ['core/compat/js-cookie.umd.ts'],
  outfile: 'dist/script/js-cookie.js',
  format: 'esm',
  logOverride: { 'commonjs-variable-in-esm': 'silent' },
})
await esbuild.build({
  ...script,
  banner,
  entryPoints: ['core/index.ts'],
  outfile: 'dist/script/livejar.js',
  globalName: 'livejar',
})

writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
writeFileSync('dist/script/package.json', '{ "type": "commonjs" }\n')
