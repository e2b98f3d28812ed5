import { attempt } from '../attempt.js'
import { textIn } from '../binding/provided.js'
import { basicJar, type BasicJar } from '../jar/basicJar.js'
import { readStorage, type Settings } from './settings.js'

/** Moves the last library's choice to the cookie. It is removed only once the browser holds it. */
export function moveChoice({ cookie, storageKey }: Settings, jar: BasicJar = basicJar): void {
  const choice = readStorage(storageKey)
  if (!choice || textIn(jar, cookie) !== undefined) return
  attempt(() => {
    jar.set(cookie, choice)
    if (textIn(basicJar, cookie) === choice) localStorage.removeItem(storageKey!)
  })
}
