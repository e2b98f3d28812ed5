import { withCookieJar } from 'livejar/next'
import { handle } from '../tools'

export const GET = withCookieJar((request, jar) => handle(request.url, () => jar))
