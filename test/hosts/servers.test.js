import express from './express.js'
import fastify from './fastify.js'
import h3 from './h3.js'
import h3v1 from './h3v1.js'
import koa from './koa.js'
import node from './node.js'
import { plainHosts } from './plainHosts.js'

plainHosts(node, express, fastify, koa, h3v1, h3)
