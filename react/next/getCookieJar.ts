import { cookies, headers } from 'next/headers.js'
import type { JarOptions } from '../../core/jar/types.js'
import { addressOf, hostOf, type Address } from '../../core/server/address.js'
import { keepSecrets } from '../../core/server/innerRequest.js'
import { createServerJarOver } from '../../core/server/serverJar.js'
import type { ServerJar } from '../../core/server/types.js'
import { httpOnlyOfProxy, linesOfNext } from './nextCookies.js'

/**
 * This request's cookies, in a server component, an action or a route handler. It sees what the
 * proxy and earlier code wrote. A server component can only read.
 *
 * @example
 * const jar = await getCookieJar()
 * jar.set(theme, 'dark')
 */
export async function getCookieJar(options?: JarOptions): Promise<ServerJar> {
  const store = await cookies()
  const request = await headers()
  const getAddress = (): Address => ({ ...addressOf(undefined), hostInHeaders: hostOf(request) })
  const lines = linesOfNext(request, store)
  const jar = createServerJarOver(request.get('cookie') ?? '', lines, options, getAddress)
  return keepSecrets(jar, request, httpOnlyOfProxy(request))
}
