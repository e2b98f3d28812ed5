import { choicesOf } from '../typed/codecs.js'
import type { CookieDefinition } from '../typed/definition.js'
import { peekValue } from '../typed/value.js'
import { isClass, rivalClasses, type ReflectOptions } from './attribute.js'

/** Puts a value on `<html>`, and touches nothing that is right already. */
export type Show = (html: HTMLElement, value: string | undefined) => void

export function createShow(
  cookie: CookieDefinition,
  attribute: string,
  options?: ReflectOptions,
): Show {
  const rivals = rivalClasses(choicesOf(cookie.codec), peekValue(cookie, undefined), options)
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

  return attribute === 'class' ? showClass : showAttribute
}
