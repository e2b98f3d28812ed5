// Whether the user is behind a change, in this tab or another.
import { attempt } from '../attempt.js'

/** A write by this page's code, or a change from anywhere else. */
type Change = 'ownWrite' | 'otherChange'

export interface User {
  /** Whether an input in this tab can be the cause of this change. Each input accounts for one of each kind. */
  takeInputFor(change: Change): boolean
  /** Tells other tabs of a change that the user made. */
  tellOtherTabs(): void
  stop(): void
}

/**
 * `onReturn` is called when another tab calls `tellOtherTabs` with this `topic`, and when the user
 * comes back to this window.
 */
export function watchUser(topic: string, onReturn: () => void, isAway: boolean): User {
  // An input may lead to a write by the page and to one by the server, and either may come late.
  let expectedChanges = new Set<Change>()
  let channel: BroadcastChannel | undefined

  function onInput(): void {
    expectedChanges = new Set(['ownWrite', 'otherChange'])
  }

  function open(): void {
    attempt(() => {
      channel ??= new globalThis.BroadcastChannel(topic)
      channel.onmessage = onReturn
      // Node's channel, which jsdom tests get, would keep the process alive.
      ;(channel as { unref?(): void }).unref?.()
    })
  }

  // A page that holds an open channel is evicted from the back/forward cache by the first message.
  function close(): void {
    channel?.close()
    channel = undefined
  }

  // The user may have been in a frame, a pop-up or a tab that does not refresh.
  function onFocusChange({ type, target }: Event): void {
    if (target instanceof Node) return
    if (type === 'focus' && isAway) onReturn()
    isAway = type === 'blur'
  }

  const listeners = Object.entries({
    pointerdown: onInput,
    pointerup: onInput,
    click: onInput,
    keydown: onInput,
    input: onInput,
    focus: onFocusChange,
    blur: onFocusChange,
    pageshow: open,
    pagehide: close,
  })
  for (const [type, listener] of listeners) window.addEventListener(type, listener, true)
  open()

  return {
    takeInputFor: (change) => expectedChanges.delete(change),
    tellOtherTabs: () => attempt(() => channel?.postMessage(0)),
    stop() {
      for (const [type, listener] of listeners) window.removeEventListener(type, listener, true)
      close()
    },
  }
}
