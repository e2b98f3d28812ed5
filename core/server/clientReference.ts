// Relies on private details of React: a client reference is a function with `$$typeof`.
import { CookieError } from '../error.js'

/**
 * Throws for an export of a 'use client' file. A server component gets only a stand-in for that, which is
 * a function, and would pass for the name of a cookie that is absent.
 */
export function refuseClientReference(name: unknown): void {
  if (typeof name !== 'function' || !('$$typeof' in name)) return
  throw new CookieError(
    'invalid-name',
    "This cookie comes from a 'use client' file, whose exports a server cannot read. Move its definition to a file without that line.",
  )
}
