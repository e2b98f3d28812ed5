import { effect, effectScope, isReactive, reactive, toRaw, type ReactiveEffectRunner } from 'vue'
import type { Fields } from '../core/typed/copy.js'
import { refill } from '../core/typed/refill.js'
import { makeMethodsAtomic } from './listMethods.js'

/** One reactive object of a value. */
interface Watched {
  proxy: object
  /** What it held when it was last read. */
  contents: object
  parts: unknown[]
  read: ReactiveEffectRunner
}

export interface Edits {
  /** Makes this the watched value, and returns it as reactive. Only objects that are new to it are read. */
  watch(raw: unknown): unknown
  /** The proxy of an object of the watched value. */
  proxyOf(raw: object): object | undefined
  /** Whether another ref's value has this object too. */
  isShared(raw: object): boolean
  /** The proxies that the last `watch` has let go of. */
  dropped(): object[]
  /** Makes a change that is no edit. */
  patch<T>(change: () => T): T
  /** Tells of an edit that Vue has not seen. */
  report(): void
}

export interface Edit {
  undo(): void
  /** Whether it has brought in an object, which the app may hold without Vue's proxy. */
  addsObjects: boolean
}

/** How many refs watch each proxy. */
const watchers = /* @__PURE__ */ new WeakMap<object, number>()

const countWatcher = (proxy: object, change: number): unknown =>
  watchers.set(proxy, (watchers.get(proxy) ?? 0) + change)

/** `reactive` itself would warn of a value that it cannot wrap. */
const toReactive = (raw: unknown): unknown => reactive([raw])[0]

/** Reads all of one object, so that the running effect depends on it. */
function readContents(proxy: object): object {
  if (Array.isArray(proxy) || proxy instanceof Set || proxy instanceof Map) return [...proxy]
  // A spread of the proxy would be several times slower.
  const contents: Fields = { ...toRaw(proxy) }
  for (const key of Object.getOwnPropertyNames(proxy)) {
    const field = (proxy as Fields)[key]
    if (Object.hasOwn(contents, key)) contents[key] = field
  }
  return contents
}

/** Calls `onEdit` after each finished edit of the watched value. */
export function watchEdits(onEdit: (edit: Edit) => void): Edits {
  let value: unknown
  /** By proxy. */
  let objects = new Map<unknown, Watched>()
  let dropped: Watched[] = []
  let isPatching = false

  function watchObject(proxy: object): Watched {
    if (Array.isArray(proxy)) makeMethodsAtomic(toRaw(proxy))
    countWatcher(proxy, 1)
    const watched = { proxy } as Watched
    function read(): void {
      watched.contents = readContents(proxy)
      const parts = Object.values(watched.contents)
      watched.parts = proxy instanceof Map ? parts.flat() : parts
    }
    watched.read = effect(read, { scheduler: report })
    return watched
  }

  /** Watches the value's objects, and no others. Returns whether any is new. */
  function scan(readsAll: boolean): boolean {
    const before = objects
    const parts = [value]
    let hasNew = false
    objects = new Map()
    // Detached, because an edit after the component has unmounted must still be written.
    effectScope(true).run(() => {
      for (const part of parts) {
        if (typeof part !== 'object' || objects.has(part)) continue
        let watched = before.get(part)
        if (watched) {
          before.delete(part)
          if (readsAll) watched.read()
        } else if (isReactive(part)) {
          watched = watchObject(part!)
          hasNew = true
        } else {
          continue
        }
        objects.set(part, watched)
        parts.push(...watched.parts)
      }
    })
    dropped = [...before.values()]
    for (const { proxy, read } of dropped) {
      read.effect.stop()
      countWatcher(proxy, -1)
    }
    return hasNew
  }

  function patch<T>(change: () => T): T {
    const wasPatching = isPatching
    isPatching = true
    try {
      return change()
    } finally {
      isPatching = wasPatching
      scan(true)
    }
  }

  function report(): void {
    if (isPatching) return
    const before = [...objects.values()].map(({ proxy, contents }) => ({ proxy, contents }))
    const undo = (): void =>
      patch(() => before.forEach(({ proxy, contents }) => refill(proxy, contents)))
    onEdit({ undo, addsObjects: scan(true) })
  }

  return {
    watch(raw) {
      value = toReactive(raw)
      scan(false)
      return value
    },
    proxyOf: (raw) => objects.get(toReactive(raw))?.proxy,
    isShared: (raw) => watchers.get(toReactive(raw) as object)! > 1,
    dropped: () => dropped.map(({ proxy }) => proxy),
    patch,
    report,
  }
}
