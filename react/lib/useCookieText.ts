import { useContext, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { htmlJarOf, type InitialOption } from '../../core/binding/initial.js'
import { textIn } from '../../core/binding/provided.js'
import { claimSnapshot } from '../../core/binding/renderCause.js'
import { warnOfUnsteadyDefault, withHydrationChecks } from '../../core/binding/warnings.js'
import { DEV } from '../../core/dev.js'
import { basicJar, type BasicJar } from '../../core/jar/basicJar.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../../core/typed/definition.js'
import { CookiesContext } from './context.js'
import type { Source } from './source.js'

/** What the hooks for one cookie share: this render's definition and text, and their source. */
export function useCookieText<S extends Source>(
  createSource: (jar: BasicJar, define: () => CookieDefinition) => S,
  cookie: Cookie,
  options?: Partial<CookieDefinition> & InitialOption,
): { definition: CookieDefinition; text: string | undefined; source: S } {
  const { jar = basicJar, htmlJar: provided } = useContext(CookiesContext)
  const definition = toDefinition(cookie, options)
  let htmlJar = htmlJarOf(options?.initial, provided)
  if (DEV) htmlJar = withHydrationChecks(htmlJar, options?.initial, jar, () => [definition])
  const { name } = definition

  const latest = useRef(definition)
  useInsertionEffect(() => {
    latest.current = definition
  })
  const source = useMemo(
    () => createSource(jar, () => (latest.current.name === name ? latest.current : definition)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Inline options are new on every render.
    [jar, name],
  )

  // A render asks the browser once at most. React's checks after that need only the last reading.
  let reads = claimSnapshot(source, jar) ? 1 : 0
  let text: string | undefined
  useSyncExternalStore(
    source.subscribe,
    () => {
      text = textIn(jar, definition, reads++ > 0)
      return source.revision ? `${source.revision} ${typeof text} ${text}` : text
    },
    () => (text = textIn(htmlJar, definition)),
  )
  if (DEV && text === undefined) warnOfUnsteadyDefault(cookie, options)
  return { definition, text, source }
}
