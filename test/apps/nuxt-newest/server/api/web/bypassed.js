import handler from './[rule].ts'

export default defineCachedEventHandler(handler, {
  maxAge: 60,
  shouldBypassCache: (event) => !!getCookieJar(event).get('user'),
})
