import { DEV } from '../dev.js'
import { refuse } from '../error.js'
import { toDefinition, type Cookie } from '../typed/definition.js'
import { warnOnce } from '../warn.js'
import type { ServerJar } from './types.js'

function warnOfCachedResponse(cookie: Cookie): void {
  warnOnce(
    `Cookie "${toDefinition(cookie).name}" was not written, as this response is cached for other visitors. Write it in the page, or on a route that is not cached.`,
  )
}

/** Makes a jar decline every write, for a response that other visitors will get too. */
export function declineWrites(jar: ServerJar): ServerJar {
  function decline(cookie: Cookie): false {
    if (DEV) warnOfCachedResponse(cookie)
    return false
  }

  const declining: Partial<ServerJar> = {
    set: decline,
    remove: decline,
    async update(cookie) {
      decline(cookie)
      refuse(
        'declined',
        toDefinition(cookie).name,
        'cannot be written to a cached response. Write it in the page.',
      )
    },
    clear(chosen) {
      const survivors = Array.isArray(chosen)
        ? chosen.map((cookie) => toDefinition(cookie).name)
        : Object.keys(jar.getAll()).filter((chosen as (name: string) => boolean) ?? (() => true))
      survivors.forEach(decline)
      return survivors
    },
    forward(_, names) {
      names.forEach(decline)
      return []
    },
    enabled: false,
  }
  return Object.assign(jar, declining)
}
