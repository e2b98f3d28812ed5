import { getRequestListener } from 'hono-node-server-2'
import { honoSuite } from './honoSuite.js'

honoSuite(getRequestListener)
