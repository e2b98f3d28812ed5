// Notices an edit in place, such as `prefs.value.size++`. Each object of the value has an effect of its
// own that reads its fields, so after a change only the new objects need one. The edit can be undone.
import { effect, effectScope, isReactive, reactive, toRaw, type ReactiveEffectRunner } from 'vue'
import type { Fields } from '../../core/typed/copy.js'
import { hasItems, refill, shallowContents } from '../../core/objects/refill.js'
import { ATOMIC_LIST_METHODS } from './listMethods.js'
import { untracked } from './untracked.js'

/** One reactive object of a value. */
interface WatchedObject {
  proxy: object
  /** A shallow copy from when it was last read, to undo an edit. */
  contents: object
  children: unknown[]
  /** The effect, which renews `contents` and `children`. */
  read: ReactiveEffectRunner
}

export interface EditWatcher {
  /** Makes this the watched value, and returns it as reactive. Only objects that are new to it are read. */
  watch(raw: unknown): unknown
  /** The proxy of an object of the watched value. */
  proxyOf(raw: object): object | undefined
  /** Whether another ref's value has this object too. */
  hasOtherRef(raw: object): boolean
  /** The proxies that the last `watch` has let go of. */
  dropped(): object[]
  /** Changes the value's objects without calling `onEdit`. */
  silently<T>(change: () => T): T
  /** Calls `onEdit`, for an edit that Vue has not seen. */
  report(): void
}

/**
 * `addsObjects` tells whether the edit has brought in an object, which the app may hold without Vue's
 * proxy.
 */
type OnEdit = (undo: () => void, addsObjects: boolean) => void

/** How many refs watch each proxy. */
const watcherCounts = /* @__PURE__ */ new WeakMap<object, number>()

function addToWatcherCount(proxy: object, change: number): void {
  watcherCounts.set(proxy, (watcherCounts.get(proxy) ?? 0) + change)
}

/** Development only: see core/dev.ts. */
export const isWatched = (proxy: object): boolean => !!watcherCounts.get(proxy)

/** `reactive` itself would warn of a value that is no object. */
const toReactive = (raw: unknown): unknown => (typeof raw === 'object' && raw ? reactive(raw) : raw)

/** Reads all of one object, so that the running effect depends on it. */
function readContents(proxy: object): object {
  if (hasItems(proxy)) return shallowContents(proxy)
  // A spread of the proxy would be several times slower.
  const contents = shallowContents(toRaw(proxy)) as Fields
  for (const key of Object.getOwnPropertyNames(proxy)) {
    const field = (proxy as Fields)[key]
    if (Object.hasOwn(contents, key)) contents[key] = field
  }
  return contents
}

/** Calls `onEdit` after each finished edit of the watched value. */
export function watchEdits(onEdit: OnEdit): EditWatcher {
  let value: unknown
  let watchedByProxy = new Map<unknown, WatchedObject>()
  let dropped: object[] = []
  let isSilent = false

  function watchObject(proxy: object): WatchedObject {
    if (Array.isArray(proxy)) Object.defineProperties(toRaw(proxy), ATOMIC_LIST_METHODS)
    addToWatcherCount(proxy, 1)
    const watched = { proxy } as WatchedObject
    function read(): void {
      watched.contents = readContents(proxy)
      const children = Object.values(watched.contents)
      watched.children = proxy instanceof Map ? children.flat() : children
    }
    watched.read = effect(read, { scheduler: report })
    return watched
  }

  /** Watches the value's objects, and no others. Returns whether any is new. */
  function updateWatchers(rereadsAll: boolean): boolean {
    const before = watchedByProxy
    const queue = [value]
    let hasNew = false
    watchedByProxy = new Map()
    // Detached, because an edit after the component has unmounted must still be written.
    effectScope(true).run(() => {
      for (const child of queue) {
        if (typeof child !== 'object' || watchedByProxy.has(child)) continue
        let watched = before.get(child)
        if (watched) {
          before.delete(child)
          if (rereadsAll) watched.read()
        } else if (isReactive(child)) {
          watched = watchObject(child!)
          hasNew = true
        } else {
          continue
        }
        watchedByProxy.set(child, watched)
        queue.push(...watched.children)
      }
    })
    dropped = [...before.keys()] as object[]
    for (const { proxy, read } of before.values()) {
      read.effect.stop()
      addToWatcherCount(proxy, -1)
    }
    return hasNew
  }

  function silently<T>(change: () => T): T {
    const wasSilent = isSilent
    isSilent = true
    try {
      return change()
    } finally {
      isSilent = wasSilent
      updateWatchers(true)
    }
  }

  function report(): void {
    if (isSilent) return
    const before = [...watchedByProxy.values()].map((watched) => ({ ...watched }))
    function restore(): void {
      for (const { proxy, contents } of before) refill(proxy, contents)
    }
    const addsObjects = updateWatchers(true)
    // The edit may be an effect's, and saving reads the whole value.
    untracked(() => onEdit(() => silently(restore), addsObjects))
  }

  return {
    watch(raw) {
      value = toReactive(raw)
      updateWatchers(false)
      return value
    },
    proxyOf: (raw) => watchedByProxy.get(toReactive(raw))?.proxy,
    hasOtherRef: (raw) => watcherCounts.get(toReactive(raw) as object)! > 1,
    dropped: () => dropped,
    silently,
    report,
  }
}
