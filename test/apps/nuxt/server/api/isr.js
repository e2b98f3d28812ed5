import { visit } from '~~/play.js'

export default defineEventHandler((event) => visit(getCookieJar(event)))
