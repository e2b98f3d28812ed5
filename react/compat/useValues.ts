import { useContext, useEffect, useLayoutEffect, useRef, useState } from 'react'
import type Cookies from '../../core/compat/universal-cookie.js'
import type { CookieChangeOptions } from '../../core/compat/universal-cookie.js'
import { hasPage } from '../../core/page/document.js'
import { InstanceContext } from './CookiesProvider.js'

type Values = Record<string, unknown>

/** An instance's cookies at one moment. They are parsed once, for all components. */
interface Reading {
  state: unknown
  texts: Values
  parsed?: Values
}

const readings = new WeakMap<Cookies, Reading>()

function read(cookies: Cookies, doNotParse: boolean | undefined): [texts: Values, values: Values] {
  // Our class and the original's both replace this field at each change.
  const state = (cookies as { cookies?: object }).cookies ?? {}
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

/**
 * Every cookie, as it was when one of `names` last changed. It does without `useSyncExternalStore`,
 * as the original runs on React 16 and 17 too.
 */
export function useValues(
  cookies: Cookies,
  names?: readonly string[] | null,
  doNotParse?: boolean,
): Values {
  const [values, setValues] = useState(() => read(cookies, doNotParse))
  const shown = useRef({ texts: values[0], doNotParse })
  const key = JSON.stringify(names ?? null)
  // React 18 warns of a layout effect on a server.
  const useEffectBeforePaint = hasPage() ? useLayoutEffect : useEffect

  useEffectBeforePaint(() => {
    const watched: string[] | null = JSON.parse(key)
    function check(): void {
      const [before, next] = [shown.current, read(cookies, doNotParse)]
      const [texts] = next
      const differs = (name: string): boolean => texts[name] !== before.texts[name]
      const hasChanged =
        texts !== before.texts &&
        (watched ?? Object.keys({ ...texts, ...before.texts })).some(differs)
      if (!hasChanged && doNotParse === before.doNotParse) return
      shown.current = { texts, doNotParse }
      setValues(next)
    }
    function onChange({ name }: CookieChangeOptions): void {
      if (watched?.includes(name) ?? true) check()
    }
    cookies.update()
    check()
    cookies.addChangeListener(onChange)
    return () => cookies.removeChangeListener(onChange)
  }, [cookies, key, doNotParse])

  return values[1]
}
