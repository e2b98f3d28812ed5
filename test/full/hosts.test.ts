import { describe } from 'vitest'
import { nextApps, nuxtApps } from '../apps/apps.ts'
import { useApp } from '../apps/build.ts'
import { useBrowser } from '../browser/browser.ts'
import { hostSuite } from '../hosts/hostSuite.js'
import next from '../hosts/next.js'
import nuxt from '../hosts/nuxt.js'

const open = useBrowser('chromium', { networkEnabled: true })
const hostsByApp = [
  ...Object.keys(nextApps).map((name) => [name, next]),
  ...Object.keys(nuxtApps).map((name) => [name, nuxt]),
]

describe.each(hostsByApp)('%s', (name, hosts) => {
  const app = useApp(name)
  describe.each(hosts)('$name', (host) => hostSuite(host, app, open))
})
