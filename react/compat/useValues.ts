import { useContext, useRef, useState } from 'react'
import type Cookies from '../../core/compat/universal-cookie.js'
import type { CookieChangeOptions } from '../../core/compat/universal-cookie.js'
import { UniversalCookies } from '../../core/compat/universal/Cookies.js'
import { useLayoutEffectInPage } from '../lib/layoutEffects.js'
import { InstanceContext } from './CookiesProvider.js'

type Values = Record<string, unknown>

/** An instance's cookies at one moment. They are parsed once, for all components. */
interface Reading {
  state: unknown
  texts: Values
  parsed?: Values
}

const readings = new WeakMap<Cookies, Reading>()

/** An instance's texts and values, as it last read them. */
export function read(cookies: Cookies, doNotParse?: boolean): [texts: Values, values: Values] {
  // Our class replaces this field at each change. Any other object is asked each time.
  const state = cookies instanceof UniversalCookies ? cookies.cookies : {}
  let reading = readings.get(cookies)
  if (reading?.state !== state) {
    reading = { state, texts: cookies.getAll({ doNotUpdate: true, doNotParse: true }) }
    readings.set(cookies, reading)
  }
  const { texts } = reading
  return [
    texts,
    doNotParse ? texts : (reading.parsed ??= cookies.getAll<Values>({ doNotUpdate: true })),
  ]
}

/** The given instance, or else the provider's. */
export function useInstance(given?: Cookies): Cookies {
  const provided = useContext(InstanceContext)
  const cookies = given ?? provided
  if (!cookies) throw new Error('Missing <CookiesProvider>')
  return cookies
}

/** The names to watch, or `null` for all. JavaScript users also pass one name, a `Set` or `false`. */
function toNames(given: unknown): string[] | null {
  if (!given) return null
  return typeof given === 'string' ? [given] : Array.from(given as unknown[], String)
}

/**
 * Every cookie, as it was when one of `names` last changed. It does without `useSyncExternalStore`,
 * as the original runs on React 16 and 17 too.
 */
export function useValues(cookies: Cookies, names: unknown, doNotParse?: boolean): Values {
  const [values, setValues] = useState(() => read(cookies, doNotParse))
  const shown = useRef({ texts: values[0], doNotParse, isRendered: true })
  const key = JSON.stringify(toNames(names))

  useLayoutEffectInPage(() => {
    if (shown.current.texts === values[0]) shown.current.isRendered = true
  }, [values])

  useLayoutEffectInPage(() => {
    const watched: string[] | null = JSON.parse(key)
    function check(): void {
      const before = shown.current
      const next = read(cookies, doNotParse)
      const [texts] = next
      const differs = (name: string): boolean => texts[name] !== before.texts[name]
      // A render that is already due shows every change up to then, listed or not.
      const counted = before.isRendered ? watched : null
      const hasChanged =
        texts !== before.texts &&
        (counted ?? Object.keys({ ...texts, ...before.texts })).some(differs)
      if (!hasChanged && doNotParse === before.doNotParse) return
      shown.current = { texts, doNotParse, isRendered: false }
      setValues(next)
    }
    function onChange(change?: CookieChangeOptions): void {
      if (!change || !watched || !shown.current.isRendered || watched.includes(change.name)) check()
    }
    cookies.update()
    check()
    cookies.addChangeListener(onChange)
    return () => cookies.removeChangeListener(onChange)
  }, [cookies, key, doNotParse])

  return values[1]
}
