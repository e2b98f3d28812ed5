import { attempt } from '../attempt.js'
import { cookies } from '../jar/pageJar.js'
import { hasPage } from '../page/document.js'
import { choicesOf } from '../typed/codecs.js'
import { toDefinition, type Cookie } from '../typed/definition.js'
import { fromText } from '../typed/value.js'
import {
  attributeFor,
  isClass,
  PREFERS_DARK,
  rivalClasses,
  type ReflectOptions,
} from './attribute.js'
import { keepShown } from './keepShown.js'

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
  const prefersDark = options?.system ? attempt(() => matchMedia(PREFERS_DARK)) : undefined
  let ownClass: string | undefined
  let isFirst = true

  function readShown(): string | undefined {
    const value = cookies.get(definition)
    if (options?.system && value === 'system') return prefersDark?.matches ? 'dark' : 'light'
    return value === undefined ? value : String(value)
  }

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
  const keeper = keepShown(attribute, () => show(document.documentElement, readShown()))
  const unsubscribe = cookies.subscribe(definition.name, keeper.update)
  prefersDark?.addEventListener('change', keeper.update)
  return () => {
    keeper.stop()
    unsubscribe()
    prefersDark?.removeEventListener('change', keeper.update)
  }
}
