import { describe } from 'vitest'
import { apps, frameworks, nextApps, nuxtApps } from '../apps/apps.ts'
import { useApp } from '../apps/build.ts'
import { useBrowser } from '../browser/browser.ts'
import astro from '../hosts/astro.js'
import { hostSuite } from '../hosts/hostSuite.js'
import next from '../hosts/next.js'
import nextPages from '../hosts/nextPages.js'
import nuxt from '../hosts/nuxt.js'
import reactRouter from '../hosts/reactRouter.js'
import tanstackStart from '../hosts/tanstackStart.js'
import { userFirstSuite } from '../hosts/userFirst.js'

const open = useBrowser('chromium', { networkEnabled: true })
const hostsByApp = [
  ...Object.keys(nextApps).map((name) => [name, next]),
  ...Object.keys(nuxtApps).map((name) => [name, nuxt]),
  ['React Router', [reactRouter]],
  ['TanStack Start', [tanstackStart]],
  ['Astro', [astro]],
  ['Next.js from the manual', [nextPages]],
]

describe.each(hostsByApp)('%s', (name, hosts) => {
  const app = useApp(name)
  describe.each(hosts)('$name', (host) =>
    hostSuite(host, app, { open, isBrief: apps[name].isBrief }),
  )
})

describe.each(Object.entries(frameworks))('%s', (_, [name, path]) => {
  userFirstSuite(useApp(name), path, { open, isHydrated: apps[name].isHydrated })
})
