import { afterAll, beforeAll, describe } from 'vitest'
import { listen } from '../listen.js'
import express from './express.js'
import fastify from './fastify.js'
import h3 from './h3.js'
import h3v1 from './h3v1.js'
import hono from './hono.js'
import { hostSuite } from './hostSuite.js'
import koa from './koa.js'
import node from './node.js'

describe.each([node, express, fastify, hono, koa, h3v1, h3].flat())('$name', (host) => {
  const server = {}
  beforeAll(async () => void Object.assign(server, await listen(await host.listener())))
  afterAll(() => server.close())
  hostSuite(host, server)
})
