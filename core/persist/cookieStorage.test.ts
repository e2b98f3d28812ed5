import { cookies, cookieStorage } from 'livejar'
import { createServerJar } from 'livejar/server'
import { expect, test } from 'vitest'
import { withCode } from '../../test/suites/jarSuite.ts'
import { resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'

resetPageAfterEach()

test('reads, writes and removes, with its attributes and any jar', () => {
  const jar = createServerJar('a=1')
  const { getItem, setItem, removeItem } = cookieStorage({ jar, maxAge: 5 })
  setItem('a', '1')
  setItem('b', '')
  expect([getItem('a'), getItem('b'), getItem('c')]).toEqual(['1', '', null])
  expect(jar.getSetCookie()).toEqual(['b=; Path=/; Max-Age=5'])
  removeItem('a')
  expect(getItem('a')).toBeNull()
})

test('throws when the cookie is not as asked, and keeps the old one', () => {
  cookies.set('a', 'old')
  const foreign = cookieStorage({ domain: 'example.test' })
  expect(() => foreign.setItem('a', 'new')).toThrow(withCode('declined'))
  expect(() => foreign.removeItem('a')).toThrow(withCode('declined'))
  expect(() => cookieStorage().setItem('a', 'x'.repeat(5000))).toThrow(withCode('too-large'))
  expect(() => cookieStorage().setItem('absent', null)).toThrow(withCode('invalid-value'))
  expect(document.cookie).toBe('a=old')
})

test("reports others' changes, and not its own", (context) => {
  const storage = cookieStorage()
  const heard = []
  context.onTestFinished(storage.subscribe('a', (text) => heard.push(text)))
  storage.setItem('a', 'own')
  cookies.set('a', 'other')
  cookies.remove('a')
  expect(heard).toEqual(['other', null])
})

test('a write-back does not undo a newer write from elsewhere, and a real change is written', (context) => {
  const storage = cookieStorage()
  const lines = spyOnWrites()
  const stop = storage.subscribe('a', (text) => {
    if (text !== 'older') return
    document.cookie = 'a=newer; Path=/'
    storage.setItem('a', text)
  })
  context.onTestFinished(stop)
  cookies.set('a', 'older')
  expect(lines()).toEqual(['a=older; Path=/', 'a=newer; Path=/'])
  storage.setItem('a', 'mine')
  storage.setItem('a', 'older')
  expect(document.cookie).toBe('a=older')
})

test('a write and its undoing, both inside a listener, are both stored', (context) => {
  const storage = cookieStorage()
  context.onTestFinished(storage.subscribe('a', () => {}))
  storage.setItem('a', 'first')
  context.onTestFinished(
    cookies.subscribe('b', () => ['second', 'first'].forEach((text) => storage.setItem('a', text))),
  )
  cookies.set('b', '1')
  expect(cookies.get('a')).toBe('first')
})

test.for(['k', 'other'])(
  'with a listener on %s, old text is stored again after a removal that no signal has told of',
  (name, context) => {
    const storage = cookieStorage()
    context.onTestFinished(storage.subscribe(name, () => {}))
    for (const read of [() => expect(storage.getItem('k')).toBeNull(), () => {}]) {
      storage.setItem('k', 'old')
      document.cookie = 'k=; Path=/; Max-Age=0'
      read()
      storage.setItem('k', 'old')
      expect(document.cookie).toBe('k=old')
    }
  },
)
