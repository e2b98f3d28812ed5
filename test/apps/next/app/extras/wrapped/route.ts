import { withCookieJar } from 'livejar/next'

export const POST = withCookieJar((_, jar) => {
  jar.set('a', '100%')
  throw new Error('The test asked for this error.')
})
