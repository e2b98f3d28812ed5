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

const server = (name, versions) => ({
  versions,
  apps: ['Servers'],
  lock: 'servers.json',
  files: ['newest/servers'],
  tests: `^${name} `,
})

const tool = (name, versions, lock) => ({
  versions,
  apps: ['Tools'],
  lock,
  files: ['newest/tools'],
  tests: `^${name} `,
})

export default {
  Hono: server('Hono', { hono: '5.0.3', '@hono/node-server': '2.1.13' }),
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
}
