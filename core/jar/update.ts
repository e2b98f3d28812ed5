import { attempt, refuse } from '../error.js'
import type { CookieAttributes } from '../text/attributes.js'
import { readValue, spellName } from '../text/spelling.js'
import { toDefinition, type Cookie } from '../typed/definition.js'
import { fromText } from '../typed/value.js'
import type { Store } from './store.js'
import type { BasicJar, CookieJar, JarOptions } from './types.js'

/** Runs `action` once the earlier ones for this name have ended, however they end. */
function inTurn<T>(turns: Store['turns'], name: string, action: () => Promise<T>): Promise<T> {
  const result = (turns.get(name) ?? Promise.resolve()).then(action)
  const end = (): void => void (turns.get(name) === turn && turns.delete(name))
  const turn = result.then(end, end)
  turns.set(name, turn)
  // A promise of the caller's own, so that a rejection which they ignore is still reported.
  return result.then()
}

/** A jar's `update`. */
export function createUpdate(
  store: Store,
  jar: BasicJar,
  options: JarOptions,
): CookieJar['update'] {
  async function update(
    cookie: Cookie,
    change: (previous: unknown) => unknown,
    attributes?: CookieAttributes,
  ): Promise<unknown> {
    const definition = toDefinition(cookie)
    const { name, encoding = options.encoding } = definition

    async function readFresh(): Promise<string | undefined> {
      const held = (): string[] => store.watcher.read().get(name) ?? []
      const storedName = held()[0] ?? attempt(() => spellName(name, encoding))
      return store.fetch && storedName ? store.fetch(storedName).catch(() => held()[1]) : held()[1]
    }

    async function step(): Promise<unknown> {
      const next = await change(fromText(definition, readValue(await readFresh(), encoding)))
      const taken =
        next === undefined
          ? jar.remove(definition, attributes)
          : jar.set(definition, next, attributes)
      const value = jar.get(definition)
      // The next tab must not get the lock before this write has reached the browser's store.
      await readFresh()
      if (!taken) {
        refuse(
          'declined',
          name,
          'was declined. Check its path and domain, and that cookies are allowed.',
        )
      }
      return value
    }

    return inTurn(store.turns, name, () => store.lock?.(name, step) ?? step())
  }
  return update as CookieJar['update']
}
