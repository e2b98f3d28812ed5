// Development only: see core/dev.ts.
import { toValue, type MaybeRefOrGetter } from 'vue'
import { hasPage } from '../../core/page/document.js'
import { shared } from '../../core/shared.js'
import { toDefinition, type Cookie } from '../../core/typed/definition.js'
import { warnOnce } from '../../core/warn.js'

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
