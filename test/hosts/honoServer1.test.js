import { getRequestListener } from '@hono/node-server'
import { honoSuite } from './honoSuite.js'

honoSuite(getRequestListener)
