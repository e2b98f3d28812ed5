import { cookies, defineCookie, refreshOnChange } from 'livejar'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { resetPageAfterEach } from '../../test/helpers/page.ts'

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

const byServer = (name = 'a') => (document.cookie = `${name}=${++ticks}; Path=/`)

test.each([
  ['at once', () => change()],
  ['with its response', () => wait(50).then(() => byServer())],
  ['soon after it', () => void wait(300).then(() => change())],
  ['long after it', () => void wait(60_000).then(() => byServer())],
])(
  'a refresh that changes the cookie %s comes to rest, and a later change counts',
  async (_, echo) => {
    const seen = watch(echo)
    for (const round of [1, 2]) {
      change()
      await pass(600_000)
      expect(seen).toHaveLength(round * 5)
    }
  },
)

test('while one cookie waits, another counts, and so does the user', async () => {
  let isEchoing = true
  const seen = watch(() => isEchoing && byServer())
  change()
  await pass(60_000)
  isEchoing = false
  const after = async (action) => (action(), await pass(60_000), seen.length)
  expect(await after(() => byServer('b'))).toBe(6)
  expect(await after(() => byServer())).toBe(6)
  expect(await after(() => ['blur', 'focus'].map((type) => dispatchEvent(new Event(type))))).toBe(7)
})

const removeByServer = (name = 'a') => (document.cookie = `${name}=; Path=/; Max-Age=0`)

test('a sign-out gets its call, after a server has rotated the cookie for long', async () => {
  const seen = watch()
  for (let count = 0; count < 8; count++) await (byServer(), pass(2000))
  removeByServer()
  await pass(2000)
  expect([seen.length, seen.at(-1)]).toEqual([6, undefined])
})

test.each(['a', 'ab'])('a server that sets and removes %s in turn comes to rest', async (names) => {
  const flip = () => [...names].map((name) => (cookies.get(name) ? removeByServer : byServer)(name))
  byServer('b')
  const seen = watch(flip)
  flip()
  await pass(600_000)
  expect(seen).toHaveLength(5 + names.length)
})

test("each of a script's writes gets a refresh, with no user in sight", async () => {
  const seen = watch(() => wait(200))
  for (let count = 0; count < 30; count++) await (change(), pass(2000))
  expect(seen).toHaveLength(30)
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
