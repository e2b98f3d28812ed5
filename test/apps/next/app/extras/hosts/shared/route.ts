import { withCookieJar } from 'livejar/next'
import { visit } from '../../../../play.js'

const SHARED = new Response(null, { status: 204 })

export const GET = withCookieJar((_, jar) => (visit(jar), SHARED))
