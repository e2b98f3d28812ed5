import { attempt } from '../attempt.js'
import { textIn } from '../binding/provided.js'
import { basicJar, type BasicJar } from '../jar/basicJar.js'
import { readStorage, type Settings } from './settings.js'

/**
 * Moves the choice that another theme library left in `localStorage` to the cookie, if the browser
 * takes it.
 */
export function moveFromStorage({ cookie, storageKey }: Settings, jar: BasicJar = basicJar): void {
  const choice = readStorage(storageKey)
  if (!choice || textIn(jar, cookie) !== undefined) return
  attempt(() => {
    jar.set(cookie, choice)
    if (textIn(basicJar, cookie) === choice) localStorage.removeItem(storageKey!)
  })
}
