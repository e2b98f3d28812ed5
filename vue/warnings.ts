// Development only: see core/dev.ts.
import { effectScope, toValue, watch, type MaybeRefOrGetter } from 'vue'
import { hasPage } from '../core/page/document.js'
import { shared } from '../core/shared.js'
import { toDefinition, type Cookie } from '../core/typed/definition.js'
import { shallowContents } from '../core/objects/refill.js'
import { warnOnce } from '../core/warn.js'
import { isWatched } from './edits.js'

/** Notes that an app has a jar of its own, so that the page's is no longer a safe guess. */
export function noteAppHasJar(): void {
  shared.vueAppHasJar = true
}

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

function warnOfLateEdit(name: string): void {
  warnOnce(
    `Cookie "${name}" has changed, so an edit of the object that its ref held before is not stored. Read .value again for each edit.`,
  )
}

/** Warns of the first edit of this object. Its closures must hold no other, or no value would be freed. */
function warnOfEdit(proxy: object, name: string): void {
  const read = (): unknown => shallowContents(proxy)
  const warn = (): void => warnOfLateEdit(name)
  effectScope(true).run(() => watch(read, warn, { flush: 'sync', once: true }))
}

/** For the objects of a ref's last value that a change from elsewhere has not kept. */
export function warnOfLateEdits(dropped: object[], name: string): void {
  for (const proxy of dropped) warnOfEdit(proxy, name)
}

/** The same, where an edit has only now shown the change. Another ref that has the object stores it instead. */
export function warnAfterCatchUp(dropped: object[], name: string, isEditKept: boolean): void {
  if (!isEditKept && !dropped.some(isWatched)) warnOfLateEdit(name)
  warnOfLateEdits(
    dropped.filter((proxy) => !isWatched(proxy)),
    name,
  )
}
