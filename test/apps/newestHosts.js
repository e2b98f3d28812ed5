// The newest version of each host, for scripts/newest.js. Most need a later Node than the oldest one.
//
//   versions     The packages to install. The first is the host.
//   apps         The apps of apps.ts that get them
//   lock         Their lock file, in locks/
//   files, tests The test files to run, and a pattern of the tests in them
//   isLatestOnly Set where the rest of CI already runs this version

const FRAMEWORK = ['full/hosts', 'full/apps', 'full/recipes', 'full/themes']

const nuxt = {
  apps: ['Nuxt 4', 'Nuxt from the manual'],
  files: [...FRAMEWORK, 'newest/nuxt'],
  tests: '^Nuxt (?!3 )',
}

const server = (file, versions) => ({
  versions,
  apps: ['Servers'],
  lock: 'servers.json',
  files: ['newest/servers'],
  tests: `^${file} `,
})

const tool = (name, versions, file = 'newest/tools') => ({
  versions,
  apps: ['Tools'],
  lock: 'tools.json',
  files: [file],
  tests: `^${name} `,
})

const latestOnly = (host) => ({ ...host, isLatestOnly: true })

export default {
  Hono: server('hono', { hono: '5.0.3', '@hono/node-server': '2.1.13' }),
  'Nuxt on Nitro 2': { ...nuxt, versions: { nuxt: '4.7.1' }, lock: 'nuxt-nitro-2.json' },
  'Nuxt on Nitro 3': {
    ...nuxt,
    versions: { nuxt: '4.7.1', nitro: '3.0.261103-rc' },
    lock: 'nuxt-nitro-3.json',
  },
  'React Router': {
    versions: {
      'react-router': '8.5.5',
      '@react-router/dev': '8.5.5',
      '@react-router/node': '8.5.5',
      '@react-router/serve': '8.5.5',
    },
    apps: ['React Router'],
    lock: 'react-router-8.json',
    files: FRAMEWORK,
    tests: '^React Router ',
  },
  Astro: {
    versions: {
      astro: '7.5.1',
      '@astrojs/node': '11.1.14',
      '@astrojs/react': '7.1.9',
      '@astrojs/vue': '7.1.6',
    },
    apps: ['Astro'],
    lock: 'astro-7.json',
    files: FRAMEWORK,
    tests: '^Astro ',
  },
  Vapor: {
    versions: { vue: '3.6.0-rc.9' },
    apps: ['Vapor'],
    lock: 'vapor.json',
    files: ['newest/vapor'],
    tests: '^Vapor ',
  },
  TypeScript: tool('TypeScript', { typescript: '7.1.2' }),
  Vitest: tool('Vitest', { vitest: '5.1.2', jsdom: '31.3.0' }),
  Jotai: tool('Jotai', { jotai: '3.0.2' }),
  Preact: tool('Preact', { preact: '11.3.0' }),
  npm: tool('npm', { npm: '12.2.3' }, 'newest/readme'),

  Express: latestOnly(server('express', { express: '5.3.0' })),
  Fastify: latestOnly(server('fastify', { fastify: '5.12.10', '@fastify/cookie': '11.1.6' })),
  Koa: latestOnly(server('koa', { koa: '3.3.1' })),
  h3: latestOnly(server('h3', { h3: '2.1.2' })),
  'Next.js': latestOnly({
    versions: { next: '16.5.3' },
    apps: ['Next.js 16', 'Next.js 16 with cacheComponents', 'Next.js from the manual'],
    files: FRAMEWORK,
    tests: '^Next.js(?! 1[45] )',
  }),
  'TanStack Start': latestOnly({
    versions: { '@tanstack/react-start': '1.170.1' },
    apps: ['TanStack Start'],
    files: FRAMEWORK,
    tests: '^TanStack Start ',
  }),
}
