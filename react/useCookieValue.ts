import { useContext, useInsertionEffect, useMemo, useSyncExternalStore } from 'react'
import { htmlJarOf, type InitialOption } from '../core/binding/initial.js'
import { textIn } from '../core/binding/provided.js'
import { claimSnapshot } from '../core/binding/renderCause.js'
import { selectOrKeep, toSelector } from '../core/binding/selection.js'
import { withHydrationChecks } from '../core/binding/warnings.js'
import { DEV } from '../core/dev.js'
import { readingJar } from '../core/jar/basicJar.js'
import { toDefinition, type Cookie, type CookieValue } from '../core/typed/definition.js'
import { CookiesContext } from './lib/context.js'
import { createReader } from './lib/reader.js'

/**
 * Reads a cookie, or with `select` one part of it. The component renders again only when the result
 * differs in content. Lists and plain objects are frozen, as all readers share them. To write, use the
 * jar's `set` or `update`.
 *
 * @example
 * const quantity = useCookieValue(cart, (lines) => lines.find((line) => line.id === id)?.qty ?? 0)
 */
export function useCookieValue<C extends Cookie, Result>(
  cookie: C,
  select: (value: CookieValue<C>) => Result,
  options?: InitialOption,
): Result
export function useCookieValue<C extends Cookie, Result = never>(
  cookie: C,
  select?: (value: CookieValue<C>) => Result,
  options?: InitialOption,
): CookieValue<C> | Result
export function useCookieValue(cookie: Cookie, select?: unknown, options?: InitialOption): unknown {
  const provided = useContext(CookiesContext)
  const { jar = readingJar } = provided
  const selector = toSelector(select)
  const definition = toDefinition(cookie)
  let htmlJar = htmlJarOf(options?.initial, provided.htmlJar)
  if (DEV) htmlJar = withHydrationChecks(htmlJar, options?.initial, jar, () => [definition])
  const { name } = definition
  const reader = useMemo(() => createReader(jar, name, provided), [jar, name, provided])

  // React asks several times, and must get the same result for the same text.
  let last: { text: string | undefined; result: unknown } | undefined
  function resultFor(text: string | undefined): unknown {
    if (!last || last.text !== text) {
      const value = reader.readValue(definition, text)
      last = { text, result: selectOrKeep(selector, value, reader.shown?.result) }
    }
    return last.result
  }

  // A render asks the browser once at most, as in `useCookieText`.
  let reads = claimSnapshot(reader, jar) ? 1 : 0
  function readJar(): unknown {
    try {
      return resultFor(textIn(jar, definition, reads++ > 0))
    } catch (error) {
      // This card's row may have gone. Its parent hears of that in a moment, and will remove it.
      if (reader.shown && reader.isAheadOfListeners()) return reader.shown.result
      throw error
    }
  }

  const readHtml = (): unknown => resultFor(textIn(htmlJar, definition))
  const result = useSyncExternalStore(reader.subscribe, readJar, readHtml)
  useInsertionEffect(() => {
    reader.shown = { result }
  }, [reader, result])
  return result
}
