// The host suite, on servers that have the packed library and a process of their own.
import { afterAll, beforeAll, describe } from 'vitest'
import { useBuild } from '../apps/build.ts'
import { startServer } from '../browser/process.js'
import express from '../hosts/express.js'
import fastify from '../hosts/fastify.js'
import h3 from '../hosts/h3.js'
import hono from '../hosts/hono.js'
import { hostSuite } from '../hosts/hostSuite.js'
import koa from '../hosts/koa.js'

describe.each(Object.entries({ hono, express, fastify, koa, h3 }))('%s', (file, hosts) => {
  const app = useBuild('Servers')

  describe.each([hosts].flat())('$name', (host) => {
    const server = {}
    const describeServer = (port) => ({
      command: [process.execPath, 'serve.js', file, host.name],
      cwd: app.folder,
      env: { HOST: '127.0.0.1', PORT: port },
    })
    beforeAll(async () => void Object.assign(server, await startServer(describeServer)))
    afterAll(() => server.stop?.())
    hostSuite(host, server)
  })
})
