import { attempt } from '../attempt.js'

/** What tabs tell each other of their refreshes, as one tab's refresh changes every tab's cookies. */
export interface Tabs {
  /** Says that this tab's refresh may change cookies for that many milliseconds more. */
  expectEchoes(duration: number): void
  /** Whether any tab's refresh may still change cookies. */
  expectsEchoes(): boolean
  expectsOwnEchoes(): boolean
  /** Says that the user is behind a change. */
  tellOfUser(): void
  open(): void
  /** A page that holds an open channel is evicted from the back/forward cache by the first message. */
  close(): void
}

type Message = 'user' | [tab: number, duration: number]

export function openTabs(onUser: () => void): Tabs {
  const self = Math.random()
  const deadlines = new Map<number, number>()
  let channel: BroadcastChannel | undefined

  const post = (message: Message): void => attempt(() => channel?.postMessage(message))

  function hear({ data }: MessageEvent<Message>): void {
    if (data === 'user') onUser()
    else deadlines.set(data[0], Date.now() + data[1])
  }

  const tabs: Tabs = {
    expectEchoes(duration) {
      deadlines.set(self, Date.now() + duration)
      post([self, duration])
    },
    expectsEchoes() {
      for (const [tab, deadline] of deadlines) if (deadline <= Date.now()) deadlines.delete(tab)
      return deadlines.size > 0
    },
    expectsOwnEchoes: () => (deadlines.get(self) ?? 0) > Date.now(),
    tellOfUser: () => post('user'),
    open() {
      attempt(() => {
        channel ??= new globalThis.BroadcastChannel('livejar:refresh')
        channel.onmessage = hear
        // Node's channel, which jsdom tests get, would keep the process alive.
        ;(channel as { unref?(): void }).unref?.()
      })
    },
    close() {
      channel?.close()
      channel = undefined
    },
  }
  tabs.open()
  return tabs
}
