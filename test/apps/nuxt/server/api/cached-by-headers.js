import { visit } from '~~/play.js'

export default defineCachedEventHandler((event) => visit(getCookieJar(event)), {
  maxAge: 600,
  headersOnly: true,
})
