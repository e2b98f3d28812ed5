import { cookies, cookieStorage, createJar, followZustand, reflect, refreshOnChange } from 'livejar'
import { beforeEach, expect, test, vi } from 'vitest'
import { createJSONStorage, persist } from 'zustand/middleware'
import { createStore } from 'zustand/vanilla'
import { resetPageAfterEach } from '../../test/helpers/page.ts'
import { record } from '../../test/suites/jarSuite.ts'

resetPageAfterEach()

const unpolled = createJar({ pollInterval: Infinity })
const values = (changes) => changes.map(({ value }) => value)
let channels

beforeEach(() => {
  vi.useFakeTimers()
  channels = new Set()
  vi.stubGlobal(
    'BroadcastChannel',
    class {
      constructor() {
        channels.add(this)
      }
      postMessage() {}
      close = () => channels.delete(this)
    },
  )
})

function setHidden(hidden) {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(hidden)
  document.dispatchEvent(new Event('visibilitychange'))
}

test('polls every 250 ms, and reports an expiry once', (context) => {
  const changes = record(context, cookies)
  // jsdom counts Max-Age from the last read, so the browser tests cover that attribute.
  document.cookie = `otp=1; Expires=${new Date(Date.now() + 2000).toUTCString()}`
  vi.advanceTimersByTime(249)
  expect(changes).toEqual([])
  vi.advanceTimersByTime(1)
  expect(values(changes)).toEqual(['1'])
  vi.advanceTimersByTime(5000)
  expect(values(changes)).toEqual(['1', undefined])
})

function followStore() {
  const storage = cookieStorage()
  const options = { name: 'b', storage: createJSONStorage(() => storage) }
  return followZustand(createStore(persist(() => ({}), options)), storage)
}

test.for([
  ['reflect', () => reflect('b')],
  ['subscribe', () => cookies.subscribe('b', () => {})],
  ["a storage's subscribe", () => cookieStorage().subscribe('b', () => {})],
  ['refreshOnChange', () => refreshOnChange(['b'], () => {})],
  ['followZustand', followStore],
])(
  'polling goes on for others after the stop function of %s is called twice',
  ([, start], context) => {
    const changes = record(context, cookies)
    const stop = start()
    stop()
    stop()
    document.cookie = 'a=1'
    vi.advanceTimersByTime(250)
    expect(values(changes)).toEqual(['1'])
  },
)

test('has one timer and one channel, at the shortest interval, and none afterwards', () => {
  const listener = vi.fn()
  const stopSlow = createJar({ pollInterval: 10_000 }).subscribe(listener)
  const stopFast = createJar({ pollInterval: 10 }).subscribe(() => {})
  expect([vi.getTimerCount(), channels.size]).toEqual([1, 1])
  document.cookie = 'a=1'
  vi.advanceTimersByTime(10)
  expect(listener).toHaveBeenCalledOnce()

  stopFast()
  vi.advanceTimersByTime(10)
  document.cookie = 'a=2'
  vi.advanceTimersByTime(9000)
  expect(listener).toHaveBeenCalledOnce()
  stopSlow()
  expect([vi.getTimerCount(), channels.size]).toEqual([0, 0])
})

test('looks again after a message that came ahead of its cookie, then rests', (context) => {
  const changes = record(context, unpolled)
  for (const channel of channels) channel.onmessage()
  vi.advanceTimersByTime(20)
  document.cookie = 'a=late'
  vi.advanceTimersByTime(20)
  expect(values(changes)).toEqual(['late'])
  vi.advanceTimersByTime(1000)
  expect(vi.getTimerCount()).toBe(0)
})

test('looks when the Cookie Store reports a change', (context) => {
  vi.stubGlobal('cookieStore', new EventTarget())
  const changes = record(context, unpolled)
  document.cookie = 'a=1'
  cookieStore.dispatchEvent(new Event('change'))
  expect(values(changes)).toEqual(['1'])
})

test('stops polling while hidden, and catches up when shown', (context) => {
  const changes = record(context, cookies)
  setHidden(true)
  expect(vi.getTimerCount()).toBe(0)
  document.cookie = 'a=1'
  setHidden(false)
  expect(values(changes)).toEqual(['1'])
  expect(vi.getTimerCount()).toBe(1)
})

test('closes its channel for the back/forward cache, and catches up on return', (context) => {
  const changes = record(context, unpolled)
  window.dispatchEvent(new Event('pagehide'))
  expect(channels.size).toBe(0)
  document.cookie = 'a=1'
  window.dispatchEvent(new Event('pageshow'))
  expect([values(changes), channels.size]).toEqual([['1'], 1])
})

test('carries on when BroadcastChannel and the Cookie Store throw', async (context) => {
  function blocked() {
    throw new DOMException('Blocked', 'SecurityError')
  }
  vi.stubGlobal('BroadcastChannel', blocked)
  vi.stubGlobal('cookieStore', { addEventListener: blocked, removeEventListener: blocked })
  const changes = record(context, cookies)
  cookies.set('a', '1')
  document.cookie = 'a=2; Path=/'
  await vi.advanceTimersByTimeAsync(250)
  expect(values(changes)).toEqual(['1', '2'])
})

test('a read never notifies, yet what it saw is delivered even if it changes back', async (context) => {
  const changes = record(context, unpolled)
  document.cookie = 'a=1'
  expect(cookies.get('a')).toBe('1')
  expect(changes).toEqual([])
  await Promise.resolve()
  document.cookie = 'a=; Max-Age=0'
  cookies.refresh()
  expect(values(changes)).toEqual(['1', undefined])
})

test('goes quiet when the DOM is torn down under a subscriber', (context) => {
  cookies.set('a', '1')
  const changes = record(context, cookies)
  vi.stubGlobal('document', undefined)
  vi.stubGlobal('window', undefined)
  vi.advanceTimersByTime(1000)
  expect([changes, vi.getTimerCount()]).toEqual([[], 0])
})
