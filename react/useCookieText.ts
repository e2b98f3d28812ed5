import { useContext, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { htmlJarOf, type InitialOption } from '../core/binding/initial.js'
import { setOrRemove, textIn } from '../core/binding/provided.js'
import type { Reading } from '../core/binding/reading.js'
import { warnOfUnsteadyDefault, withChecks } from '../core/binding/warnings.js'
import { basicJar, type BasicJar } from '../core/jar/basicJar.js'
import type { CookieAttributes } from '../core/text/attributes.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../core/typed/definition.js'
import { fromText } from '../core/typed/value.js'
import { CookiesContext } from './context.js'

/** One cookie in one jar. It keeps its identity until the name or the jar changes. */
export interface Source {
  jar: BasicJar
  /** The latest definition with this name. A setter that outlives the name must not write to the next. */
  define(): CookieDefinition
  subscribe(listener: () => void): () => void
  /** Takes a value or an updater, and removes the cookie for `undefined`. */
  set(next: unknown, attributes?: CookieAttributes): boolean
  remove(attributes?: CookieAttributes): boolean
  /** What the hook has last shown. */
  last?: Reading | undefined
}

function createSource(jar: BasicJar, define: () => CookieDefinition): Source {
  function set(next: unknown, attributes?: CookieAttributes): boolean {
    const cookie = toDefinition(define(), attributes)
    const value = typeof next === 'function' ? next(fromText(cookie, textIn(jar, cookie))) : next
    return setOrRemove(jar, cookie, value)
  }
  return {
    jar,
    define,
    subscribe: (listener) => jar.subscribe(define().name, listener),
    set,
    remove: (attributes) => set(undefined, attributes),
    last: undefined,
  }
}

/** What the hooks for one cookie share: this render's definition and text, and their source. */
export function useCookieText(
  cookie: Cookie,
  options?: Partial<CookieDefinition> & InitialOption,
): { definition: CookieDefinition; text: string | undefined; source: Source } {
  const { jar = basicJar, htmlJar: provided } = useContext(CookiesContext)
  const definition = toDefinition(cookie, options)
  let htmlJar = htmlJarOf(options?.initial, provided)
  try {
    if (process.env.NODE_ENV !== 'production')
      htmlJar = withChecks(htmlJar, options?.initial, jar, () => [definition])
  } catch {}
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

  // Each render asks the browser once. React's checks after that need only the last reading.
  let reads = 0
  const text = useSyncExternalStore(
    source.subscribe,
    () => textIn(jar, definition, reads++ > 0),
    () => textIn(htmlJar, definition),
  )
  try {
    if (process.env.NODE_ENV !== 'production' && text === undefined)
      warnOfUnsteadyDefault(cookie, options)
  } catch {}
  return { definition, text, source }
}
