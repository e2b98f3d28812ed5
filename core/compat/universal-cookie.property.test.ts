// Seeded random programs, run on the published universal-cookie and on ours.
import fc from 'fast-check'
import { cookies, createJar } from 'livejar'
import Ours from 'livejar/universal-cookie'
import Theirs from 'universal-cookie'
import { expect, test, vi } from 'vitest'
import { anyJunk } from '../../test/helpers/arbitraries.ts'
import { observe } from '../../test/suites/dropInSuite.ts'
import { blockCookies, resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'

resetPageAfterEach()

const name = fc.constantFrom('a', 'b', 'user[id]', 'a%20b')
const value = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.string({ unit: 'grapheme' }),
  fc.constantFrom(
    '',
    'true',
    ' 1',
    '007',
    'j:{"n":1}',
    'j:no',
    '"q"',
    '100%',
    'null',
    new Date(0),
    undefined,
  ),
)
const stored = fc.constantFrom(
  '1',
  '"q"',
  '%7B%22n%22%3A1%7D',
  'j%3A%5B1%5D',
  '100%',
  '%E9',
  'a+b',
  'a=b',
  '',
)
const getOptions = fc.option(fc.record({ doNotParse: fc.boolean(), doNotUpdate: fc.boolean() }), {
  nil: undefined,
})
// With these, the page reads each write back. Dropped writes are a difference, tested below.
const keptOptions = fc.option(
  fc.record(
    { path: fc.constant('/'), maxAge: fc.constant(600), sameSite: fc.constantFrom(true, 'lax') },
    { requiredKeys: [] },
  ),
  { nil: undefined },
)
const step = fc.oneof(
  fc.tuple(fc.constant('set'), name, value, keptOptions),
  fc.tuple(fc.constant('remove'), name, keptOptions),
  fc.tuple(fc.constant('get'), name, getOptions),
  fc.tuple(fc.constant('getAll'), getOptions),
  fc.tuple(fc.constantFrom('update', 'listen', 'unlisten', 'removeAllChangeListeners')),
  fc.tuple(fc.constant('script'), name, stored),
)

function run(Cookies, start, defaults, steps) {
  jsdom.cookieJar.removeAllCookiesSync()
  cookies.refresh()
  const instance = new Cookies(start, defaults)
  const log = []
  const listeners = []
  const extras = {
    listen() {
      const id = listeners.length
      listeners.push((change) => log.push([id, structuredClone(change)]))
      instance.addChangeListener(listeners[id])
    },
    unlisten: () => instance.removeChangeListener(listeners[0]),
    // The two hear of it at different moments, so both are made to look.
    script: (name, text) => ((document.cookie = `${name}=${text}`), instance.update()),
  }
  for (const [method, ...args] of [['update'], ['listen'], ...steps]) {
    log.push((extras[method] ?? instance[method]).apply(instance, args))
    // The original believes that it has stored `undefined` until it reads the text back.
    if (method === 'set' && args[1] === undefined && instance.HAS_DOCUMENT_COOKIE) {
      const { length } = log
      instance.update()
      log.length = length
    }
  }
  instance.removeAllChangeListeners()
  return log
}

test.each([
  ['a page', true],
  ['a server', false],
])('on %s, programs give the same values, listener calls and written bytes', (_, hasCookies) => {
  vi.stubGlobal('TEST_HAS_DOCUMENT_COOKIE', hasCookies)
  const lines = spyOnWrites()
  const start = fc.oneof(
    fc.constantFrom(undefined, null, '', 7),
    fc.dictionary(name, stored, { noNullPrototype: true }),
    fc.array(fc.tuple(name, stored)).map((pairs) => pairs.map((pair) => pair.join('=')).join('; ')),
  )
  fc.assert(
    fc.property(
      start,
      keptOptions,
      fc.array(step, { maxLength: 15, size: 'max' }),
      (...program) => {
        const [ours, theirs] = [Ours, Theirs].map((Cookies) => {
          vi.clearAllMocks()
          return [run(Cookies, ...program), lines()]
        })
        expect(ours).toEqual(theirs)
      },
    ),
  )
})

test('any name and options write the same bytes, or throw in both', () => {
  const oneOf = (...values) => fc.constantFrom(...values, undefined, null)
  const options = fc.record(
    {
      path: oneOf('/', '', '/a b', 'relative', '/a;b', '/<', '/é'),
      domain: oneOf(
        '',
        '.a.test',
        'A-b.test',
        'a..test',
        'a.test.',
        '-a.test',
        'a_b',
        '.',
        `${'a'.repeat(64)}.test`,
      ),
      expires: oneOf(new Date(0), new Date(NaN), 7, 0, '2030'),
      maxAge: oneOf(0, -1, 60, 1.5, '60', Infinity),
      sameSite: oneOf(true, false, 'NONE', 'lax', 'sometimes', 1),
      priority: oneOf('HIGH', 'low', 'top', true),
      secure: fc.boolean(),
      httpOnly: fc.boolean(),
      partitioned: fc.boolean(),
      encode: oneOf(String, btoa),
    },
    { requiredKeys: [] },
  )
  const few = options.chain((all) => fc.subarray(Object.entries(all)).map(Object.fromEntries))
  let written = 0
  fc.assert(
    fc.property(
      fc.oneof(name, name, anyJunk),
      fc.oneof(value, anyJunk),
      few,
      (name, value, options) => {
        for (const write of [
          (jar) => jar.set(name, value, options),
          (jar) => jar.remove(name, options),
        ]) {
          const [ours, theirs] = [Ours, Theirs].map((Cookies) =>
            observe(() => write(new Cookies())),
          )
          expect(ours).toEqual(theirs)
          written += ours.written.length
        }
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns * 5 },
  )
  expect(written).toBeGreaterThan(300)
})

test('any header reads the same, but for cookies with no name', () => {
  vi.stubGlobal('TEST_HAS_DOCUMENT_COOKIE', false)
  const piece = fc.oneof(name, stored, fc.constantFrom('=', '=', ';', '; ', ' ', '\t', 'é'))
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const [ours, theirs] = [Ours, Theirs].map((Cookies) => new Cookies(pieces.join('')).getAll())
      delete theirs['']
      expect(ours).toEqual(theirs)
    }),
  )
})

test.each(Object.entries({ Ours, Theirs }))(
  '%s keeps cookies in memory beside an empty document',
  (_, Cookies) => {
    vi.stubGlobal('document', {})
    const jar = new Cookies()
    jar.set('a', 1)
    jar.set('b', 2)
    expect([jar.getAll(), { ...document }]).toEqual([{ a: 1, b: 2 }, {}])
    vi.unstubAllGlobals()
  },
)

test("a subclass's own members collide with none that the original lacks", () => {
  const namesOf = (Cookies) => [
    ...Object.keys(new Cookies()),
    ...Object.getOwnPropertyNames(Cookies.prototype),
  ]
  expect(namesOf(Theirs)).toEqual(expect.arrayContaining(namesOf(Ours)))
  class Settings extends Ours {
    write(value) {
      this.set('a', value)
    }
  }
  new Settings().write(1)
  expect(document.cookie).toBe('a=1')
})

test('a write that the browser drops is neither shown nor told', (context) => {
  const [jar, listener] = [new Ours(), vi.fn()]
  jar.set('a', 'old')
  jar.addChangeListener(listener)
  context.onTestFinished(() => jar.removeAllChangeListeners())
  jar.set('a', 'new', { domain: 'example.test' })
  jar.remove('a', { path: '/elsewhere' })
  expect([jar.get('a', { doNotUpdate: true }), listener.mock.calls]).toEqual(['old', []])
  blockCookies()
  expect([new Ours().set('b', '1'), new Ours().getAll()]).toEqual([undefined, {}])
})

test("its writes reach livejar's listeners and other instances at once, and the reverse", (context) => {
  const [one, other, heard] = [new Ours(), new Ours(), []]
  other.addChangeListener(({ value }) => heard.push(value))
  context.onTestFinished(createJar().subscribe('a', ({ value }) => heard.push(`text ${value}`)))
  one.set('a', { n: 1 })
  cookies.set('a', '2')
  other.removeAllChangeListeners()
  expect(heard).toEqual(['text {"n":1}', { n: 1 }, 'text 2', 2])
})
