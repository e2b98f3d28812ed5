// Each app that the tests build. The older majors come from the same sources as the newest.
import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const next = {
  sources: 'playground/next',
  extras: 'next',
  staticPage: '.next/server/app/static.html',
  command: (port) => ['npm', 'start', '--', '--port', port],
  // The tests' proxy hands on to the example's.
  beforeExtras: (folder) => renameSync(join(folder, 'proxy.ts'), join(folder, 'exampleProxy.ts')),
  isHydrated: () =>
    Object.keys(document.querySelector('main') ?? {}).some((key) => key.startsWith('__react')),
}

const olderNext = (versions) => ({
  ...next,
  versions: { ...versions, typescript: '~5.9.0' },
  afterExtras(folder) {
    const proxy = readFileSync(join(folder, 'proxy.ts'), 'utf8')
    writeFileSync(join(folder, 'middleware.ts'), proxy.replace('const proxy', 'const middleware'))
    writeFileSync(join(folder, 'next.config.js'), 'export default {}')
  },
})

const nuxt = {
  sources: 'playground/nuxt',
  extras: 'nuxt',
  staticPage: '.output/public/static/index.html',
  command: () => [process.execPath, '.output/server/index.mjs'],
  isHydrated: () => window.useNuxtApp?.().isHydrating === false,
}

export const nextApps = {
  'Next.js 14': olderNext({
    next: '~14.2.0',
    react: '^18.3.0',
    'react-dom': '^18.3.0',
    '@types/react': '^18.3.0',
  }),
  'Next.js 15': olderNext({ next: '~15.5.0' }),
  'Next.js 16': next,
  'Next.js 16 with cacheComponents': { ...next, env: { CACHE_COMPONENTS: '1' } },
}

export const nuxtApps = {
  'Nuxt 3': {
    ...nuxt,
    versions: { nuxt: '~3.21.0' },
    // Nuxt 4 has these folders by default.
    afterExtras: (folder) =>
      writeFileSync(join(folder, '.nuxtrc'), 'srcDir=app\nserverDir=server\n'),
  },
  'Nuxt 4': nuxt,
}

export const apps = { ...nextApps, ...nuxtApps }
