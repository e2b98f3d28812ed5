import { refuse } from '../error.js'
import { readValue } from '../text/encodings.js'
import { valueAfter } from '../text/ownLine.js'
import type { CookieDefinition } from '../typed/definition.js'
import { withLifetime } from '../typed/lifetime.js'
import { fromText, toText } from '../typed/value.js'
import { linesFor, readText } from './readWrite.js'
import type { Store } from '../store/store.js'

/** Runs `action` once the earlier ones for this name have ended, however they end. */
function inTurn<T>(store: Store, name: string, action: () => Promise<T>): Promise<T> {
  const turns = (store.turns ??= new Map())
  const result = (turns.get(name) ?? Promise.resolve()).then(action)
  function end(): void {
    if (turns.get(name) === turn) turns.delete(name)
  }
  const turn = result.then(end, end)
  turns.set(name, turn)
  return result
}

/** Writes text that will read back, or else changes no value and returns false. */
function writeOrKeep(store: Store, cookie: CookieDefinition, text?: string): boolean {
  const lines = linesFor(store, cookie, text)
  // Its lifetime may have passed, or its encoding may not undo itself.
  if (readValue(valueAfter(lines[0]!), cookie.encoding) !== text) return false
  if (store.writeVisibly) return store.writeVisibly(lines, cookie)
  store.write(lines, cookie)
  return true
}

/** Reads, changes and writes a cookie, in turn within the page and under a lock across tabs. */
export function update(
  store: Store,
  cookie: CookieDefinition,
  change: (previous: unknown) => unknown,
): Promise<unknown> {
  const { name, encoding } = cookie

  const readFresh = async (): Promise<string | undefined> =>
    store.fetch ? readValue(await store.fetch(cookie), encoding) : readText(store, cookie)

  async function step(): Promise<unknown> {
    const next = await change(fromText(cookie, await readFresh()))
    const text = next === undefined ? next : toText(cookie, next)
    const taken = writeOrKeep(store, withLifetime(cookie, next), text)
    store.refresh()
    // The next tab must not get the lock before this write has reached the browser's store.
    await readFresh()
    if (taken) return fromText(cookie, text)
    refuse(
      'declined',
      name,
      'would not read back. Check its path, domain and lifetime, that no other cookie has its name, and that cookies are allowed.',
    )
  }

  return inTurn(store, name, () => store.lock?.(name, step) ?? step())
}
