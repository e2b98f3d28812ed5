import { refuse } from '../error.js'
import { readValue, spellName } from '../text/spelling.js'
import type { CookieDefinition } from '../typed/definition.js'
import { fromText } from '../typed/value.js'
import type { Access } from './access.js'
import type { Store } from './store.js'

/** Runs `action` once the earlier ones for this name have ended, however they end. */
function inTurn<T>(turns: Store['turns'], name: string, action: () => Promise<T>): Promise<T> {
  const result = (turns.get(name) ?? Promise.resolve()).then(action)
  const end = (): void => void (turns.get(name) === turn && turns.delete(name))
  const turn = result.then(end, end)
  turns.set(name, turn)
  return result
}

/** Reads, changes and writes a cookie, in turn within the page and under a lock across tabs. */
export async function update(
  store: Store,
  access: Access,
  cookie: CookieDefinition,
  change: (previous: unknown) => unknown,
): Promise<unknown> {
  const { name, encoding } = cookie

  async function readFresh(): Promise<string | undefined> {
    const held = (): string[] => store.watcher.read().get(name) ?? []
    const storedName = held()[0] ?? spellName(name, encoding)
    return store.fetch && storedName
      ? store.fetch(storedName, cookie.path).catch(() => held()[1])
      : held()[1]
  }

  async function step(): Promise<unknown> {
    const previous = fromText(cookie, readValue(await readFresh(), encoding))
    const taken = access.write(cookie, await change(previous))
    const value = fromText(cookie, access.text(cookie, true))
    // The next tab must not get the lock before this write has reached the browser's store.
    await readFresh()
    return taken
      ? value
      : refuse(
          'declined',
          name,
          'was declined. Check its path and domain, and that cookies are allowed.',
        )
  }

  return inTurn(store.turns, name, () => store.lock?.(name, step) ?? step())
}
