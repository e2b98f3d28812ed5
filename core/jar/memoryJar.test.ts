import { createMemoryJar } from 'livejar'
import { expect, test, vi } from 'vitest'
import { jarSuite, record } from '../../test/suites/jarSuite.ts'

jarSuite(createMemoryJar)

test('starts from a record, and shares nothing with the page or another jar', () => {
  const initial = { note: '50%25; off' }
  const [one, other] = [createMemoryJar(initial), createMemoryJar(initial)]
  one.set('note', 'changed')
  expect(other.get('note')).toBe('50%25; off')
  expect(document.cookie).toBe('')
})

test('expires cookies, with a timer only while one is due and someone listens', (context) => {
  vi.useFakeTimers()
  const jar = createMemoryJar()
  jar.set('otp', '1', { maxAge: 2 })
  jar.set('day', '1', { expires: 1 })
  expect(vi.getTimerCount()).toBe(0)
  const changes = record(context, jar)
  vi.advanceTimersByTime(2000)
  expect(changes).toEqual([{ name: 'otp', value: undefined, previous: '1' }])
  vi.runAllTimers()
  expect(changes.map(({ name }) => name)).toEqual(['otp', 'day'])
})

test("a test's runAllTimers leaves long-lived cookies, and a read still finds their expiry", (context) => {
  vi.useFakeTimers()
  const jar = createMemoryJar()
  jar.set('year', '1', { expires: 365 })
  jar.set('ever', '1', { expires: Infinity })
  const changes = record(context, jar)
  vi.runAllTimers()
  expect({ ...jar.getAll() }).toEqual({ year: '1', ever: '1' })
  vi.advanceTimersByTime(365 * 864e5)
  jar.refresh()
  expect(changes).toEqual([{ name: 'year', value: undefined, previous: '1' }])
})
