import { toSnapshot, type Snapshot, type StoredCookie } from '../text/parseHeader.js'

/** Told a name, with its stored value now and before. */
export type StoredListener = (name: string, value?: string, previous?: string) => void

/** Turns successive readings of a header into changes. */
export interface Watcher {
  /** Re-reads. Changes are delivered in a microtask, so this is safe during a render. */
  read(): Snapshot
  /** The cookies of one name. A listener may `reuse` the last reading: it is told of any newer. */
  find(name: string, reuse?: boolean): StoredCookie[]
  /** Re-reads and delivers at once. */
  refresh(): void
  /** Listens to one name, or with `undefined` to all, from the last reading on. */
  listen(name: string | undefined, listener: StoredListener): () => void
}

/** Watches whatever `readHeader` returns. It looks only when asked to. */
export function createWatcher(readHeader: () => string): Watcher {
  const listeners = new Map<string | undefined, Set<StoredListener>>()
  const deliveries: (() => void)[] = []
  let header = ''
  let snapshot: Snapshot = new Map()
  let delivering = false

  // A listener that writes only lengthens the queue, so everyone sees changes in order.
  function deliver(): void {
    if (delivering) return
    delivering = true
    for (const delivery of deliveries) {
      try {
        delivery()
      } catch (error) {
        ;(globalThis.reportError ?? console.error)(error)
      }
    }
    deliveries.length = 0
    delivering = false
  }

  function enqueue(name: string, value?: string, previous?: string): void {
    if (value === previous) return
    for (const key of [name, undefined]) {
      listeners.get(key)?.forEach((listener, _, group) => {
        deliveries.push(() => {
          if (group.has(listener)) listener(name, value, previous)
        })
      })
    }
  }

  // Every reading is compared, whoever asked for it. Otherwise a value could be read, and change
  // back before the next poll, and its reader would never be told.
  function read(): Snapshot {
    const latest = readHeader()
    if (latest !== header) {
      const before = snapshot
      header = latest
      snapshot = toSnapshot(header)
      for (const [name] of new Map([...before, ...snapshot])) {
        enqueue(name, snapshot.get(name)?.[0]![1], before.get(name)?.[0]![1])
      }
      Promise.resolve().then(deliver)
    }
    return snapshot
  }

  return {
    read,
    find: (name, reuse) => (reuse ? snapshot : read()).get(name) ?? [],
    refresh() {
      read()
      deliver()
    },
    listen(name, listener) {
      const group = listeners.get(name) ?? new Set()
      listeners.set(name, group.add(listener))
      return () => {
        if (group.delete(listener) && !group.size) listeners.delete(name)
      }
    },
  }
}
