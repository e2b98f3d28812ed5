import { DEV } from '../dev.js'
import type { CookieChange, CookieJar } from '../jar/types.js'
import {
  toDefinition,
  type Cookie,
  type CookieDefinition,
  type CookieValue,
} from '../typed/definition.js'
import { textIn, type ReadableJar } from './provided.js'
import { reread, type Reading } from '../objects/reading.js'
import { warnOfUnsteadyDefault } from './warnings.js'

/** The values of a list of names and definitions, by name. */
export type CookieValues<List extends readonly Cookie[]> = {
  readonly [C in List[number] as C extends CookieDefinition ? C['name'] : C]: CookieValue<C>
}

/** Every cookie's text, by name. */
export type AllCookies = Readonly<Record<string, string | undefined>>

/** A name with its text, or `null` if absent. */
export type NamedText = [name: string, text: string | null]

type Values = Record<string, unknown>

/** The text of each listed cookie, or with no list of every cookie. */
export function readTexts(
  jar: ReadableJar | undefined,
  list?: readonly Cookie[],
  reuseSnapshot?: boolean,
): NamedText[] {
  if (!list) return Object.entries(jar?.getAll() ?? {})
  return list.map((cookie) => {
    const definition = toDefinition(cookie)
    return [definition.name, textIn(jar, definition, reuseSnapshot) ?? null]
  })
}

/**
 * Returns a function from texts to a record of values. The record, and each part of it, keeps its
 * identity from one call to the next for as long as it is unchanged.
 */
export function createToRecord(): (texts: NamedText[], list?: readonly Cookie[]) => Values {
  let last: Values = Object.create(null)
  let readings = new Map<string, Reading>()
  return (texts, list) => {
    const before = readings
    const next: Values = Object.create(null)
    readings = new Map()
    texts.forEach(([name, text], index) => {
      const cookie = toDefinition(list?.[index] ?? name)
      if (DEV && text === null) warnOfUnsteadyDefault(cookie)
      const reading = reread(cookie, text ?? undefined, before.get(name))
      readings.set(name, reading)
      if (reading.value !== undefined) next[name] = reading.value
    })
    const names = Object.keys({ ...last, ...next })
    if (names.some((name) => last[name] !== next[name])) last = next
    return last
  }
}

/** Listens to the named cookies, or with no names to all. */
export function subscribeAll(
  jar: CookieJar,
  names: readonly string[] | undefined,
  listener: (change: CookieChange) => void,
): () => void {
  const stops = names?.map((name) => jar.subscribe(name, listener)) ?? [jar.subscribe(listener)]
  return () => stops.forEach((stop) => stop())
}
