// Development only: see core/dev.ts.
import { effectScope, watch } from 'vue'
import { shallowContents } from '../../core/objects/refill.js'
import { warnOnce } from '../../core/warn.js'
import { isWatched } from './edits.js'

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
