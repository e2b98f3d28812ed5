import { afterAll, beforeAll, describe } from 'vitest'
import { listen } from '../helpers/listen.js'
import { hostSuite } from './hostSuite.js'

/** Runs the suite on hosts that need no build, each from its `listener`. */
export function plainHosts(...hosts) {
  describe.each(hosts.flat())('$name', (host) => {
    const server = {}
    beforeAll(async () => void Object.assign(server, await listen(await host.listener())))
    afterAll(() => server.close())
    hostSuite(host, server)
  })
}
