// Deno closes a request once it has been upgraded to a WebSocket. Its response still takes cookies.
// Relies on private details of Deno: the error "Request closed".
import { CookieError } from '../error.js'
import type { ServerJar } from './types.js'

export const saysClosed = (error: unknown): boolean =>
  error instanceof TypeError && error.message === 'Request closed'

function refuseRead(): never {
  throw new CookieError(
    'unavailable',
    'The request has been closed, so this jar can only write. To read, make it before the upgrade.',
  )
}

/** Makes a jar's reads throw, where they would say that every cookie is absent. */
export const onlyWriting = (jar: ServerJar): ServerJar =>
  Object.assign(jar, {
    get: refuseRead,
    getAll: refuseRead,
    getEvery: refuseRead,
    getCookieHeader: refuseRead,
    clear: refuseRead,
    update: async () => refuseRead(),
  })
