import { basicJar } from '../jar/basicJar.js'
import { hasPage } from '../page/document.js'
import { choicesOf } from '../typed/codecs.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../typed/definition.js'
import { fromText } from '../typed/value.js'
import { attributeFor, isClass, rivalClasses, type ReflectOptions } from './attribute.js'
import { keepShown } from './keepShown.js'
import { readSystem, watchSystem } from './system.js'

/** Has `show` keep one attribute of `<html>` in step with a cookie, until the returned function is called. */
export function keepInStep(
  cookie: CookieDefinition,
  attribute: string,
  followsSystem: boolean | undefined,
  show: (html: HTMLElement, value: string | undefined) => void,
): () => void {
  function readShown(): string | undefined {
    const value = fromText(cookie, basicJar.get(cookie) as string | undefined)
    if (followsSystem && value === 'system') return readSystem()
    return value === undefined ? value : String(value)
  }
  const { update, stop } = keepShown(attribute, () => show(document.documentElement, readShown()))
  const stops = [
    stop,
    basicJar.subscribe(cookie.name, update),
    followsSystem && watchSystem(update),
  ]
  return () => stops.forEach((each) => each && each())
}

/**
 * Shows a cookie's value on `<html>`, and keeps it in step until the returned function is called.
 * If other code takes the value off, it is put back. On a server this does nothing.
 *
 * @example
 * reflect(theme) // <html data-theme="dark">
 */
export function reflect(cookie: Cookie, options?: ReflectOptions): () => void {
  const definition = toDefinition(cookie)
  const attribute = attributeFor(definition.name, options)
  if (!hasPage()) return () => {}
  const rivals = rivalClasses(choicesOf(definition.codec), fromText(definition, undefined), options)
  let ownClass: string | undefined
  let isFirst = true

  function showAttribute(html: HTMLElement, value: string | undefined): void {
    if (value === undefined) html.removeAttribute(attribute)
    else if (html.getAttribute(attribute) !== value) html.setAttribute(attribute, value)
  }

  function showClass({ classList }: HTMLElement, value: string | undefined): void {
    const wanted = isClass(value) ? value : undefined
    // `toggle` leaves the attribute alone where it has nothing to do.
    for (const other of [...rivals, ownClass]) {
      if (other && other !== wanted) classList.toggle(other, false)
    }
    // A class that the page has for its own reasons must outlast a cookie that names it. At first
    // it may be there from `reflectScript`.
    const isOwn = isFirst || wanted === ownClass || !classList.contains(wanted!)
    ownClass = isOwn ? wanted : undefined
    if (wanted) classList.toggle(wanted, true)
    isFirst = false
  }

  const show = attribute === 'class' ? showClass : showAttribute
  return keepInStep(definition, attribute, options?.system, show)
}
