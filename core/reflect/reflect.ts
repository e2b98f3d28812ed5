import { basicJar } from '../jar/basicJar.js'
import { hasPage } from '../page/document.js'
import { toDefinition, type Cookie } from '../typed/definition.js'
import { peekValue } from '../typed/value.js'
import { attributeFor, type ReflectOptions } from './attribute.js'
import { keepShown } from './keepShown.js'
import { createShow } from './show.js'
import { readSystem, watchSystem } from './system.js'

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
  const show = createShow(definition, attribute, options)

  function read(): string | undefined {
    const value = peekValue(definition, basicJar.get(definition) as string | undefined)
    if (options?.system && value === 'system') return readSystem()
    return value === undefined ? value : String(value)
  }
  const { update, stop } = keepShown(attribute, () => show(document.documentElement, read()))
  const stops = [
    stop,
    basicJar.subscribe(definition.name, update),
    options?.system && watchSystem(update),
  ]
  // Taken out of the list, as each may be called only once.
  return () => stops.splice(0).forEach((each) => each && each())
}
