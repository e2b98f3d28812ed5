import { useCallback, useContext, useMemo, useSyncExternalStore } from 'react'
import { htmlJarOf, type InitialOption } from '../core/binding/initial.js'
import {
  createToRecord,
  readTexts,
  subscribeAll,
  type AllCookies,
  type CookieValues,
  type NamedText,
} from '../core/binding/record.js'
import { claimSnapshot, noteChange } from '../core/binding/renderCause.js'
import { withHydrationChecks } from '../core/binding/warnings.js'
import { DEV } from '../core/dev.js'
import { cookies } from '../core/jar/pageJar.js'
import type { CookieJar } from '../core/jar/types.js'
import { toDefinition, type Cookie } from '../core/typed/definition.js'
import { CookiesContext } from './lib/context.js'

// An app's declarations spell out a type that is not exported. They could not import `CookieValues`.
type ValuesOf<List extends readonly Cookie[]> = CookieValues<List>

/** The values, and the jar's own `set`, `remove` and `refresh`. */
export type UseCookiesResult<Values> = [
  values: Values,
  set: CookieJar['set'],
  remove: CookieJar['remove'],
  refresh: CookieJar['refresh'],
]

/** With the lengths, no two lists give one string. JSON would be slow to escape a long text. */
const join = (texts: NamedText[]): string =>
  texts.map(([name, text]) => `${name.length} ${text?.length} ${name}${text}`).join('')

/**
 * Several cookies as state, or with no list all of them.
 *
 * @example
 * const [{ lang, consent }, set, remove] = useCookies(['lang', 'consent'])
 */
export function useCookies(list?: undefined, options?: InitialOption): UseCookiesResult<AllCookies>
export function useCookies<const List extends readonly Cookie[]>(
  list: List | undefined,
  options?: InitialOption,
): UseCookiesResult<ValuesOf<List>>
export function useCookies(
  list?: readonly Cookie[],
  options?: InitialOption,
): UseCookiesResult<unknown> {
  const { jar = cookies, htmlJar: provided } = useContext(CookiesContext)
  let htmlJar = htmlJarOf(options?.initial, provided)
  if (DEV) htmlJar = withHydrationChecks(htmlJar, options?.initial, jar, () => list)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Nothing is kept across a change of jar.
  const hook = useMemo(() => ({ toRecord: createToRecord(), hasChanged: false }), [jar])

  // Names and texts pass through React as strings, which are equal whenever their content is.
  const names = JSON.stringify(list?.map((cookie) => toDefinition(cookie).name) ?? null)
  const subscribe = useCallback(
    (notify: () => void) =>
      subscribeAll(jar, JSON.parse(names), () => {
        noteChange(hook)
        notify()
      }),
    [jar, names, hook],
  )
  // A render asks the browser once at most, as in `useCookieText`.
  let reads = claimSnapshot(hook, jar) ? 1 : 0
  let texts: NamedText[] = []
  useSyncExternalStore(
    subscribe,
    () => join((texts = readTexts(jar, list, reads++ > 0))),
    () => join((texts = readTexts(htmlJar, list))),
  )
  return [hook.toRecord(texts, list), jar.set, jar.remove, jar.refresh]
}
