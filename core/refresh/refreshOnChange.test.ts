import { cookies, defineCookie, refreshOnChange } from 'livejar'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { resetPageAfterEach } from '../../test/page.ts'

resetPageAfterEach()
beforeEach(() => void vi.useFakeTimers())

const pass = (time) => vi.advanceTimersByTimeAsync(time)
const wait = (time) => new Promise((resolve) => setTimeout(resolve, time))
let ticks = 0
const change = (name = 'a') => cookies.set(name, String(++ticks))

/** Returns what each refresh found in the cookie. */
function watch(refresh = () => {}) {
  const seen = []
  const stop = refreshOnChange(
    [defineCookie('a'), 'b'],
    () => (seen.push(cookies.get('a')), refresh()),
  )
  onTestFinished(stop)
  return Object.assign(seen, { stop })
}

test('a burst makes one call, other cookies none, and stopping ends it', async () => {
  const seen = watch()
  change('other')
  await pass(1000)
  for (let count = 0; count < 50; count++) await (change(), pass(20))
  await pass(1000)
  expect([...seen]).toEqual([cookies.get('a')])
  change()
  seen.stop()
  await pass(1000)
  expect(seen).toHaveLength(1)
})

test('a change during a call makes one more, after it', async () => {
  const seen = watch(() => wait(1000))
  change()
  await pass(500)
  change()
  await pass(500)
  expect(seen).toHaveLength(1)
  await pass(5000)
  expect([seen.length, seen[1]]).toEqual([2, cookies.get('a')])
})

test('a call that fails is reported, and the next change still counts', async () => {
  const report = vi.fn()
  vi.stubGlobal('reportError', report)
  const seen = watch(async () => JSON.parse('{'))
  for (const name of ['a', 'b']) await (change(name), pass(2000))
  expect([seen.length, report.mock.calls.length]).toEqual([2, 2])
})

test.each([
  ['at once', () => change(), 4],
  ['with its response', () => wait(50).then(() => (document.cookie = `a=${++ticks}; Path=/`)), 4],
  ['soon after it', () => void wait(300).then(() => change()), 16],
])(
  'a refresh that changes the cookie %s comes to rest, and a later change counts',
  async (_, echo, most) => {
    const seen = watch(echo)
    for (const round of [1, 2]) {
      change()
      await pass(600_000)
      expect(seen).toHaveLength(round * most)
    }
  },
)

test('while one cookie is ignored, another counts, and so does the user', async () => {
  const seen = watch(() => change())
  change()
  await pass(900)
  expect(seen).toHaveLength(4)
  change('b')
  await pass(100)
  expect(seen).toHaveLength(5)
  document.body.click()
  change()
  await pass(100)
  expect(seen).toHaveLength(6)
})

test('a long stream of changes from elsewhere ends with the last value', async () => {
  const seen = watch(() => wait(300))
  for (let count = 0; count < 100; count++) await (change(), pass(150))
  await pass(5000)
  expect(seen.at(-1)).toBe(cookies.get('a'))
})

test.each([
  ['a', () => {}],
  [[7], () => {}],
  [[undefined], () => {}],
  [['a']],
  [['a'], Promise.resolve()],
])('says so when given %o and %o', (list, refresh) =>
  expect(() => refreshOnChange(list, refresh)).toThrow(/refreshOnChange needs/),
)
