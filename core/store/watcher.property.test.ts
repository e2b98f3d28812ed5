import fc from 'fast-check'
import { cookies, getCookie, removeCookie, setCookie } from 'livejar'
import { expect, test, vi } from 'vitest'
import { resetPageAfterEach } from '../../test/helpers/page.ts'

resetPageAfterEach()

const NAMES = ['a', 'b', 'c']
const name = fc.constantFrom(...NAMES)
const value = fc.constantFrom('1', '2', '', undefined)
const plainStep = fc.record({
  kind: fc.constantFrom(
    'jar',
    'plain',
    'foreign',
    'read',
    'poll',
    'clear',
    'subscribe',
    'unsubscribe',
  ),
  name,
  value,
  index: fc.nat(),
})
// A listener takes the steps of its `reactions`, one for each change that it hears.
const step = fc.tuple(plainStep, fc.array(plainStep, { maxLength: 3 }))

test("after any sequence, each listener has heard an unbroken chain that ends at the jar's value", () => {
  vi.useFakeTimers()
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const listeners = []
      const faults = []

      function subscribe(names, reactions) {
        const listener = { names, last: { ...cookies.getAll() } }
        const hear = (change) => {
          const expected = listener.last[change.name]
          if (listener.stopped || change.previous !== expected || change.value === expected) {
            faults.push(change)
          }
          listener.last[change.name] = change.value
          if (reactions.length) take(reactions.pop())
        }
        listener.stop =
          names.length > 1 ? cookies.subscribe(hear) : cookies.subscribe(names[0], hear)
        listeners.push(listener)
      }

      function take({ kind, name, value, index }, reactions = []) {
        const gone = value === undefined
        const actions = {
          jar: () => (gone ? cookies.remove(name) : cookies.set(name, value)),
          plain: () => (gone ? removeCookie(name) : setCookie(name, value)),
          foreign: () => (document.cookie = `${name}=${gone ? '; Max-Age=0' : value}; Path=/`),
          read: () => cookies.get(name),
          poll: cookies.refresh,
          clear: () => cookies.clear([name]),
          subscribe: () => subscribe(gone ? NAMES : [name], [...reactions]),
          unsubscribe() {
            const [listener] = listeners.splice(index % listeners.length, 1)
            listener?.stop()
            if (listener) listener.stopped = true
          },
        }
        actions[kind]()
      }

      for (const [first, reactions] of steps) take(first, reactions)
      // Each reaction may be a foreign write, which takes one more poll to notice.
      vi.advanceTimersByTime(250 * (steps.length * 3 + 1))

      for (const listener of listeners) listener.stop()
      const held = listeners.map(({ names }) => names.map((name) => getCookie(name)))
      cookies.clear()
      expect(faults).toEqual([])
      expect(listeners.map(({ names, last }) => names.map((name) => last[name]))).toEqual(held)
      expect(vi.getTimerCount()).toBe(0)
    }),
  )
})
