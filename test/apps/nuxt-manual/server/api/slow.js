import { slowly } from '~~/play.js'

export default defineEventHandler(() => slowly())
