// Each app that the tests build. The older majors come from the same sources as the newest.
//
//   sources    The folder to start from
//   manual     By page of the manual, the code blocks to lay in: a file's name, or that and its place
//   extras     A folder here, with the files that only the tests need
//   versions   Dependencies to replace
//   lock       The lock file for those, in locks/
//   isBrief    Set where another app runs the same sources, so that only what can differ is tested
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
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

// The tests' not-found page picks cookies, which would make every page dynamic.
const keepStatic = (folder) =>
  writeFileSync(
    join(folder, 'app/static/layout.js'),
    "export const dynamic = 'force-static'\nexport default ({ children }) => children",
  )

const olderNext = (lock, versions) => ({
  ...next,
  lock,
  isBrief: true,
  versions: { ...versions, typescript: '~5.9.0' },
  afterExtras(folder) {
    keepStatic(folder)
    const proxy = readFileSync(join(folder, 'proxy.ts'), 'utf8')
    writeFileSync(join(folder, 'middleware.ts'), proxy.replace('const proxy', 'const middleware'))
    writeFileSync(join(folder, 'next.config.js'), 'export default {}')
  },
})

const nuxt = {
  sources: 'playground/nuxt',
  extras: 'nuxt',
  manual: {
    nuxt: ['app/plugins/refresh.client.ts'],
    themes: [
      'app/plugins/showTheme.client.ts',
      ['theme.ts', 'shared/theme.ts'],
      ['theme.ts', 'layers/theme/shared/theme.ts'],
      ['nuxt.config.ts', 'layers/theme/nuxt.config.ts'],
    ],
  },
  staticPage: '.output/public/static/index.html',
  command: () => [process.execPath, '.output/server/index.mjs'],
  isHydrated: () => window.useNuxtApp?.().isHydrating === false,
}

export const nextApps = {
  'Next.js 14': olderNext('next-14.json', {
    next: '~14.2.0',
    react: '^18.3.0',
    'react-dom': '^18.3.0',
    '@types/react': '^18.3.0',
  }),
  'Next.js 15': olderNext('next-15.json', { next: '~15.5.0' }),
  'Next.js 16': { ...next, afterExtras: keepStatic },
  'Next.js 16 with cacheComponents': { ...next, isBrief: true, env: { CACHE_COMPONENTS: '1' } },
}

export const nuxtApps = {
  'Nuxt 3': {
    ...nuxt,
    versions: { nuxt: '~3.21.0' },
    lock: 'nuxt-3.json',
    isBrief: true,
    afterExtras(folder) {
      // Nuxt 3 has no app/ folder.
      cpSync(join(folder, 'app'), folder, { recursive: true })
      rmSync(join(folder, 'app'), { recursive: true })
      writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "./.nuxt/tsconfig.json" }')
    },
  },
  'Nuxt 4': nuxt,
}

const addHome = (folder) => cpSync('test/apps/Home.jsx', join(folder, 'Home.jsx'))
const isHomeHydrated = () => !!document.querySelector('[data-hydrated=true]')

/** The Next.js example's dependencies, with none of its pages. */
const bareNext = {
  sources: next.sources,
  command: next.command,
  beforeExtras(folder) {
    for (const path of ['app', 'proxy.ts']) rmSync(join(folder, path), { recursive: true })
  },
}

/** The frameworks that get a recipe. Each app's set-up files are the manual's code blocks. */
export const recipeApps = {
  'React Router': {
    sources: 'test/apps/react-router',
    manual: { 'react-router': ['app/cookies.ts', 'app/root.tsx', 'app/routes/switch.ts'] },
    afterExtras: addHome,
    command: () => ['npx', 'react-router-serve', 'build/server/index.js'],
    isHydrated: isHomeHydrated,
  },
  'TanStack Start': {
    sources: 'test/apps/tanstack-start',
    manual: {
      'tanstack-start': [
        'src/cookies.ts',
        'src/start.ts',
        'src/routes/__root.tsx',
        'src/routes/switch.ts',
      ],
    },
    afterExtras: addHome,
    command: () => [process.execPath, 'serve.js'],
    isHydrated: isHomeHydrated,
  },
  Astro: {
    sources: 'playground/astro',
    extras: 'astro',
    beforeExtras: (folder) =>
      renameSync(join(folder, 'src/middleware.ts'), join(folder, 'src/withJar.ts')),
    command: () => [process.execPath, 'dist/server/entry.mjs'],
    isHydrated: () =>
      !!document.querySelector('astro-island') && !document.querySelector('astro-island[ssr]'),
  },
  'Next.js Pages Router': {
    ...bareNext,
    extras: 'next-pages',
    manual: {
      nextjs: [
        'cookies.ts',
        'pages/_app.tsx',
        'themeProps.ts',
        ['middleware.ts', 'manualMiddleware.ts'],
      ],
    },
    afterExtras: addHome,
    isHydrated: isHomeHydrated,
  },
}

export const apps = {
  ...nextApps,
  ...nuxtApps,
  ...recipeApps,
  Vite: { sources: 'test/apps/vite' },
  Runtimes: { sources: 'test/apps/runtimes' },
  'Next.js with the theme recipe': {
    ...bareNext,
    extras: 'next-theme',
    manual: { themes: [['theme.ts', 'app/theme.ts'], 'app/ThemeScript.tsx'] },
  },
}
