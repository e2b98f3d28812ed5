// The host suite, on servers that have the packed library and a process of their own.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { useBuild } from '../apps/build.ts'
import { startServer } from '../browser/process.js'
import express from '../hosts/express.js'
import fastify from '../hosts/fastify.js'
import h3 from '../hosts/h3.js'
import hono from '../hosts/hono.js'
import { hostSuite } from '../hosts/hostSuite.js'
import koa from '../hosts/koa.js'
import { createVisitor } from '../hosts/visitor.js'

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
    if (host.name !== 'Hono') return

    test('Two visitors: a module-level Response whose body has been used up', async () => {
      // Only the first request gets that body, but the answer to a HEAD needs none.
      for (const user of ['first', 'second'])
        await createVisitor(server.url, { user }).fetch('/shared/before/body')
      const third = createVisitor(server.url)
      const { status } = await third.fetch('/shared/before/body', { method: 'HEAD' })
      expect([status, third.held().sid]).toEqual([200, undefined])
    })

    test('middleware that has read the body can write, and then replace the response', async () => {
      const visitor = createVisitor(server.url)
      const response = await visitor.fetch('/rewritten')
      const { status, headers } = response
      expect([status, headers.get('x-own'), await response.text()]).toEqual([201, 'yes', 'DONE'])
      expect(visitor.held()).toEqual({ a: '1' })
    })
  })
})
