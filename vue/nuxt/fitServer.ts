// What the module does at build time for the server under Nuxt.
import { resolvePath, useLogger } from 'nuxt/kit'
import type { Nitro, Nuxt } from 'nuxt/schema'

const KNOWN_MAJORS = [2, 3]

/** Gives the server a `nitro/cache` that is Nitro's own, but for `notingCalls`. */
async function wrapCache(nitro: Nitro, cachedHandlerFile: string): Promise<void> {
  const original = JSON.stringify(await resolvePath('nitro/cache'))
  nitro.options.virtual['nitro/cache'] = `
    import { defineCachedHandler as define } from ${original}
    import { notingCalls } from ${JSON.stringify(cachedHandlerFile)}
    export * from ${original}
    export const defineCachedHandler = notingCalls(define)`
}

function warnOfUnknownServer(major: number | undefined): void {
  const server = major ? `Nitro ${major}` : 'a server that is not Nitro'
  useLogger('livejar').warn(
    `This app runs on ${server}, so livejar cannot tell which routes are cached. One visitor's cookies could reach another. Use no cookie on the server in a cached route, or run on Nitro ${KNOWN_MAJORS.join(' or ')}.`,
  )
}

export function fitServer(nuxt: Nuxt, cachedHandlerFile: string): void {
  let major: number | undefined
  nuxt.hook('nitro:init', async (nitro) => {
    major = nitro.meta?.majorVersion ?? 2
    if (major === 3) await wrapCache(nitro, cachedHandlerFile)
  })
  nuxt.hook('build:before', () => {
    if (!major || !KNOWN_MAJORS.includes(major)) warnOfUnknownServer(major)
  })
}
