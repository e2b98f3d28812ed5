// pinia-plugin-persistedstate keeps its global options, such as `key` and `serializer`, from view. So
// the follower asks it: it runs the plugin's own calls, while the storage and `$patch` only take note.
// Relies on private details of Pinia's persistence plugin: `$hydrate` calls `getItem` and then
// `store.$patch`, for each config in order.
import { attempt } from '../../attempt.js'
import { isPlainObject, type Fields } from '../../typed/copy.js'
import { stateKey } from '../stateKey.js'
import type { StorageInternals } from '../storageInternals.js'

export interface Store extends Fields {
  $id: string
  $state: Fields
  $patch(change: unknown): void
  $reset(): void
  $subscribe(listener: (change: { type: string }) => unknown, options: object): () => void
  $hydrate?(options?: { runHooks: false }): void
  $persist?(): void
}

export interface PersistPlugin {
  /** The cookies that the store is loaded from. */
  cookieNames(): string[]
  /** What the store would save to each cookie now. */
  textsToSave(): Map<string, string>
  /** What a load would patch the store with, or `undefined` if it cannot read this text. */
  patchFor(name: string, text: string | null | undefined): Fields | undefined
  /**
   * Runs the hydration hooks, with `load` between them in place of the plugin's own patches. Those are
   * known by their content, so the plugin reads `stored`, which no other tab can change meanwhile.
   */
  runHooks(name: string, stored: Map<string, string | null>, load: () => void): void
}

/** The plugin swallows errors, and takes `7` for a state. So text must be of the kind that it writes. */
export function looksReadable(text: string, ownText = '{}'): boolean {
  const value = attempt((): unknown => JSON.parse(text))
  const ownValue = attempt((): unknown => JSON.parse(ownText))
  return isPlainObject(value) || (!isPlainObject(ownValue) && typeof value === typeof ownValue)
}

export function persistPluginOf(store: Store, { standIn }: StorageInternals): PersistPlugin {
  function hydrateWith(
    getItem: (name: string) => string | null | undefined,
    $patch: (fields: Fields) => void,
    options?: { runHooks: false },
  ): void {
    const originalPatch = store.$patch
    // An assignment would wake each effect that has called `$patch`.
    Object.defineProperty(store, '$patch', { value: $patch })
    try {
      standIn({ getItem }, () => store.$hydrate!(options))
    } finally {
      Object.defineProperty(store, '$patch', { value: originalPatch })
    }
  }

  /** What a load does, in order: each name that it asks for, and each patch. */
  function stepsOfLoad(getItem: (name: string) => string | null | undefined): (string | Fields)[] {
    const steps: (string | Fields)[] = []
    function noteRead(name: string): string | null | undefined {
      steps.push(name)
      return getItem(name)
    }
    hydrateWith(noteRead, (fields) => steps.push(Object(fields)), { runHooks: false })
    return steps
  }

  return {
    cookieNames: () => stepsOfLoad(() => null).filter((step) => typeof step === 'string'),
    textsToSave() {
      const texts = new Map<string, string>()
      function noteWrite(name: string, text: string): true {
        texts.set(name, text)
        return true
      }
      standIn({ setItem: noteWrite }, () => store.$persist!())
      return texts
    },
    patchFor(name, text = null) {
      const steps = stepsOfLoad((asked) => (asked === name ? text : null))
      // The store's other storages patch it too, whether or not this text was read.
      const wasRead = steps.length > stepsOfLoad(() => null).length
      return wasRead ? (steps[steps.indexOf(name) + 1] as Fields) : undefined
    },
    runHooks(name, stored, load) {
      const { $patch } = store
      const pluginPatchKeys = stepsOfLoad((asked) => stored.get(asked)).map(stateKey)
      let isLoaded = false
      function loadOnce(asked: string): string | null | undefined {
        if (asked === name && !isLoaded) {
          isLoaded = true
          load()
        }
        return stored.get(asked)
      }
      // A hook's own patch goes through.
      hydrateWith(loadOnce, (fields) => {
        if (!pluginPatchKeys.includes(stateKey(fields))) $patch(fields)
      })
      // A `beforeHydrate` that throws ends the load, and must not keep a user signed in.
      loadOnce(name)
    },
  }
}
