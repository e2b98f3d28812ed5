// Each app that the tests build. The older majors come from the same sources as the newest.
//
//   sources    The folder to start from
//   manual     By page of the manual, the code blocks to lay in: a file's name, or that and its place
//   extras     A folder here, with the files that only the tests need
//   versions   Dependencies to replace or add
//   lock       The lock file for those, in locks/
//   command    What serves the build, and `dev` what serves the sources
//   isBrief    Set where another app runs the same sources, so that only what can differ is tested
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { newest } from './newest.js'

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
  manual: { nuxt: ['app/plugins/refresh.client.ts'] },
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
  'Nuxt 4': {
    ...nuxt,
    afterExtras: (folder) => newest && cpSync('test/apps/nuxt-newest', folder, { recursive: true }),
  },
}

/** Does what the manual says in words: puts `text` into a pasted file, after `marker`. */
function insert(folder, file, marker, text, lines = '') {
  const code = readFileSync(join(folder, file), 'utf8')
  if (!code.includes(marker)) throw new Error(`${file} has no ${marker}.`)
  writeFileSync(join(folder, file), code.replace(marker, marker + text) + lines)
}

/** An example's dependencies and settings, with none of its code. */
const emptied = ({ sources, command }, ...paths) => ({
  sources,
  command,
  beforeExtras: (folder) =>
    paths.forEach((path) => rmSync(join(folder, path), { recursive: true })),
})

const addHome = (folder) => cpSync('test/apps/Home.jsx', join(folder, 'Home.jsx'))
const inReact = { isHydrated: () => !!document.querySelector('[data-hydrated=true]') }
const onLoopback =
  (...command) =>
  (port) => ['npx', ...command, '--port', port, '--host', '127.0.0.1']
const inGroup = (file) => [`app/${file}`, `app/(manual)/${file}`]
const importRefresh = (path) => `\nimport { Refresh } from '${path}'\n`

/** Apps whose set-up is the manual's code blocks. Each one's build runs its framework's type check. */
const manualApps = {
  'Next.js from the manual': {
    ...emptied(next, 'app', 'proxy.ts'),
    ...inReact,
    extras: 'next-manual',
    manual: {
      nextjs: [
        // In a group, as the theme's tests need a second root layout.
        ...['cookies.ts', 'layout.tsx', 'actions.ts', 'language/page.tsx'].map(inGroup),
        ...['app/cookies.ts', 'pages/_app.tsx', 'pages/account.tsx', 'Refresh.tsx'],
        ['proxy.ts', 'manualProxy.ts'],
      ],
      themes: [
        'ThemeSwitch.tsx',
        ['app/launch/layout.tsx', 'app/(theme)/themed/[locale]/launch/layout.tsx'],
      ],
      recipes: [
        ['sidebarCookie.ts', 'app/(manual)/sidebar/sidebarCookie.ts'],
        ['Sidebar.tsx', 'app/(manual)/sidebar/Sidebar.tsx'],
      ],
    },
    afterExtras(folder) {
      addHome(folder)
      insert(folder, 'tsconfig.json', '"strict": false', ', "strictNullChecks": true')
      insert(folder, 'app/(manual)/sidebar/Sidebar.tsx', '', "'use client'\n")
      insert(folder, 'app/(manual)/layout.tsx', 'pick={[lang]}', ' refresh')
      insert(
        folder,
        'pages/_app.tsx',
        '{...pageProps} />',
        '<Refresh />',
        importRefresh('../Refresh'),
      )
    },
    dev: (port) => ['npm', 'run', 'dev', '--', '--port', port],
  },
  'Nuxt from the manual': {
    ...emptied(nuxt, 'app', 'server', 'shared'),
    isHydrated: nuxt.isHydrated,
    extras: 'nuxt-manual',
    manual: {
      nuxt: [
        'nuxt.config.ts',
        'shared/cookies.ts',
        'app/app.vue',
        'app/error.vue',
        'server/api/french.post.ts',
        'app/plugins/refresh.client.ts',
      ],
      themes: [['ThemeSwitch.vue', 'app/components/ThemeSwitch.vue'], 'app/pages/launch.vue'],
    },
    afterExtras(folder) {
      const settings = "undefined, { storageKey: 'old-theme', disableTransitionOnChange: true }"
      insert(folder, 'nuxt.config.ts', 'themeScript(', settings)
    },
    dev: onLoopback('nuxt', 'dev'),
  },
  'React Router': {
    ...inReact,
    sources: 'test/apps/react-router',
    manual: {
      'react-router': [
        'cookies.ts',
        'root.tsx',
        'Refresh.tsx',
        'routes/language.tsx',
        'routes/missing.tsx',
      ].map((file) => `app/${file}`),
      themes: ['ThemeSwitch.tsx'],
    },
    afterExtras(folder) {
      addHome(folder)
      if (!newest) {
        const config = 'export default { future: { v8_middleware: true } }'
        writeFileSync(join(folder, 'react-router.config.js'), config)
      }
      const lines = `${importRefresh('./Refresh')}export const shouldRevalidate = () => true\n`
      insert(folder, 'app/root.tsx', '<body>', '<Refresh />', lines)
    },
    command: () => ['npx', 'react-router-serve', 'build/server/index.js'],
    dev: onLoopback('react-router', 'dev'),
  },
  'TanStack Start': {
    ...inReact,
    sources: 'test/apps/tanstack-start',
    manual: {
      'tanstack-start': [
        'cookies.ts',
        'start.ts',
        'Refresh.tsx',
        'routes/__root.tsx',
        'routes/language.tsx',
      ].map((file) => `src/${file}`),
      themes: ['ThemeSwitch.tsx'],
    },
    afterExtras(folder) {
      addHome(folder)
      insert(folder, 'src/routes/__root.tsx', '<body>', '<Refresh />', importRefresh('../Refresh'))
    },
    command: () => [process.execPath, 'serve.js'],
    dev: onLoopback('vite', 'dev'),
  },
  Astro: {
    sources: 'playground/astro',
    extras: 'astro',
    beforeExtras: (folder) =>
      renameSync(join(folder, 'src/middleware.ts'), join(folder, 'src/withJar.ts')),
    command: () => [process.execPath, 'dist/server/entry.mjs'],
    dev: onLoopback('astro', 'dev'),
    isHydrated: () =>
      !!document.querySelector('astro-island') && !document.querySelector('astro-island[ssr]'),
  },
  Vite: {
    sources: 'test/apps/vite',
    manual: { themes: ['ThemeSwitch.tsx', 'ThemeSwitch.vue'] },
    command: onLoopback('vite', 'preview'),
    dev: onLoopback('vite', 'dev'),
    isHydrated: () => !!document.querySelector('#theme button'),
  },
}

/** Each framework's app, and the path of the page that test/apps/Home.jsx describes. */
export const frameworks = {
  'Next.js': ['Next.js from the manual', '/'],
  'Next.js Pages Router': ['Next.js from the manual', '/paged'],
  Nuxt: ['Nuxt from the manual', '/'],
  'React Router': ['React Router', '/'],
  'TanStack Start': ['TanStack Start', '/'],
  Astro: ['Astro', '/home'],
}

export const apps = {
  ...nextApps,
  ...nuxtApps,
  ...manualApps,
  Runtimes: { sources: 'test/apps/runtimes' },
  Servers: {
    sources: 'test/apps/servers',
    afterExtras: (folder) => cpSync('test/hosts', join(folder, 'hosts'), { recursive: true }),
  },
  Tools: {
    sources: 'test/apps/tools',
    manual: { testing: ['Language.test.tsx', 'expiry.test.ts'], stores: ['jotai.ts'] },
  },
  Vapor: { sources: 'test/apps/vapor', command: () => [process.execPath, 'serve.js'] },
}

// scripts/newest.js names the apps that it moves to other versions.
for (const name of newest?.apps ?? []) {
  apps[name] = { ...apps[name], versions: newest.versions, lock: newest.lock }
}
