// Development only: see core/warn.ts.
import {
  effectScope,
  isReactive,
  reactive,
  toRaw,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue'
import { hasPage } from '../core/page/document.js'
import { shared } from '../core/shared.js'
import { toDefinition, type Cookie } from '../core/typed/definition.js'
import { warnOnce } from '../core/warn.js'

/** Notes that an app has a jar of its own, so that the page's is no longer a safe guess. */
export const expectApp = (): void => void (shared.vueAppHasJar = true)

/** For a composable that found no app. */
export function warnOfLostApp(
  cookies?: MaybeRefOrGetter<Cookie | readonly Cookie[] | undefined>,
): void {
  if (hasPage() && !shared.vueAppHasJar) return
  const names = [toValue(cookies) ?? []].flat().map((cookie) => `"${toDefinition(cookie).name}"`)
  const subject = names.length ? `The composable for cookie ${names.join(', ')}` : 'A composable'
  const result = hasPage() ? "uses the page's jar and not the app's" : 'reads no cookies'
  warnOnce(
    `${subject} has lost its app context, as happens after an await, so it ${result}. Call it before the first await, or in app.runWithContext.`,
  )
}

const partsOf = (whole: object): unknown[] =>
  whole instanceof Map || whole instanceof Set ? [...whole].flat() : Object.values(whole)

/** The raw objects, so that an effect which is reading the ref does not come to depend on them. */
function objectsIn(value: unknown): Set<object> {
  const found = new Set<object>()
  const add = (part: unknown): unknown =>
    typeof part === 'object' && isReactive(reactive([part])[0]) && found.add(toRaw(part!))
  add(value)
  for (const each of found) partsOf(each).forEach(add)
  return found
}

/** For the objects of a ref's last value that a change from elsewhere has not kept. */
export function warnOfLateEdit(last: unknown, value: unknown, name: string): void {
  if (!isReactive(last)) return
  const warn = (): void =>
    warnOnce(
      `Cookie "${name}" has changed, so an edit of the object that its ref held before is not stored. Read .value again for each edit.`,
    )
  const kept = objectsIn(value)
  const replaced = [...objectsIn(last)].filter((each) => !kept.has(each))
  const read = (): unknown => replaced.map((each) => partsOf(reactive(each)))
  effectScope(true).run(() => watch(read, warn, { flush: 'sync', once: true }))
}
