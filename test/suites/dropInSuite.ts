import fc from 'fast-check'
import { cookies } from 'livejar'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { blockCookies } from '../helpers/page.ts'
import { anyName, anyText } from '../helpers/arbitraries.ts'

/** Runs `action` on a page whose cookies are `header`, and returns all that can be observed. */
export function observe(action, header = '') {
  const written = []
  const set = (line) => written.push(line)
  Object.defineProperty(document, 'cookie', { get: () => header, set, configurable: true })
  try {
    return { returned: action(), written }
  } catch (error) {
    return { threw: error.name, written }
  } finally {
    delete document.cookie
  }
}

/** Returns a check that `action` does the same with either library. */
export function comparing(ours, theirs) {
  beforeEach(() => void vi.useFakeTimers({ now: Date.UTC(2030, 0, 1), toFake: ['Date'] }))
  afterEach(() => void vi.useRealTimers())
  return (action, header) =>
    void expect(observe(() => action(ours), header)).toStrictEqual(
      observe(() => action(theirs), header),
    )
}

const characters = [
  ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  ...'é北😀\u2028',
]

const attributes = fc
  .record(
    {
      path: fc.constantFrom('/', '/a b', '', 'relative', undefined),
      domain: fc.constantFrom('example.test', '.example.test', '', undefined, null),
      expires: fc.oneof(
        fc.double(),
        fc.integer({ min: -9, max: 400 }),
        fc.date(),
        fc.constant(undefined),
      ),
      secure: fc.boolean(),
      sameSite: fc.constantFrom('lax', 'Strict', 'none', undefined),
      partitioned: fc.boolean(),
      httpOnly: fc.boolean(),
      'max-age': fc.constantFrom('60', ''),
    },
    { requiredKeys: [] },
  )
  .chain((all) => fc.shuffledSubarray(Object.entries(all)).map(Object.fromEntries))

// Names from Object.prototype are a deliberate difference, with a test of its own below.
const storedText = anyText.map((text) =>
  text.replace(/[;\p{Cc}]|__proto__|constructor/gu, '').trim(),
)
const storedName = fc.oneof(
  fc.constantFrom('a', '%61', 'b'),
  storedText.map((text) => text.replaceAll('=', '').trim() || 'a'),
)
const storedPairs = fc.array(fc.tuple(storedName, storedText))

/** What all three drop-ins share with their originals. `api` gives each one shape. */
export function dropInSuite(ours, theirs, api) {
  const agree = comparing(api(ours), api(theirs))

  test('writes the same bytes for every ASCII character and for Unicode', () => {
    for (const character of [...characters, '\ud83d']) {
      agree(({ set }) => set(`a${character}b`, 'v'))
      agree(({ set }) => set('a', `${character}b${character}`))
      agree(({ remove }) => remove(character))
    }
  })

  test('reads every character the same, escaped or not', () => {
    for (const character of characters) {
      const escaped = encodeURIComponent(character)
      const header = `a${escaped}=${escaped}; c=${character === ';' ? '' : character}x; d="${escaped}"`
      agree(({ get, getAll }) => [get(`a${character}`), getAll()], header)
    }
  })

  test('agrees on odd values, on size and on malformed cookies', () => {
    for (const value of [undefined, null, 0, false, '', new Date(0), 'x'.repeat(5000)]) {
      agree(({ set }) => set('a', value))
      agree(({ set }) => set(value, 'v'))
    }
    const header = '%E0=1; 5%=2; old=caf%E9; old=next; h="v; e=; v=host; v=parent; t=YQ==; 7=x'
    for (const name of ['%E0', '5%', 'old', 'h', 'e', 'v', 't', 'absent', '', 7]) {
      agree(({ get }) => get(name), header)
    }
  })

  test('agrees on random writes and removals', () => {
    fc.assert(
      fc.property(anyName, anyText, attributes, (name, value, own) => {
        agree(({ set }) => set(name, value, { ...own }))
        agree(({ remove }) => remove(name, { ...own }))
      }),
    )
  })

  test('agrees on random cookies', () => {
    fc.assert(
      fc.property(storedPairs, (pairs) => {
        const header = pairs.map((pair) => pair.join('=')).join('; ')
        agree(({ get, getAll }) => [getAll(), ...pairs.map(([name]) => get(name))], header)
      }),
    )
  })

  const { get, getAll, set, remove } = api(ours)

  test('its writes reach subscribers at once', (context) => {
    const values = []
    context.onTestFinished(cookies.subscribe('a b', ({ value }) => values.push(value)))
    set('a b', 'é')
    remove('a b')
    expect(values).toEqual(['é', undefined])
  })

  test('differs: names from Object.prototype are only names', () => {
    expect(observe(() => get('toString')).returned).toBeUndefined()
    expect(observe(() => api(theirs).get('toString')).returned).toBeTypeOf('function')
    const { returned } = observe(getAll, 'constructor=1; __proto__=2')
    expect([Object.entries(returned), Object.getPrototypeOf(returned)]).toEqual([
      [['constructor', '1']],
      Object.prototype,
    ])
  })

  test('differs: an escaped name cannot pose as a prefixed one', () => {
    expect(observe(() => get('__Host-id'), '%5F_Host-id=planted').returned).toBeUndefined()
    expect(observe(() => api(theirs).get('__Host-id'), '%5F_Host-id=planted').returned).toBe(
      'planted',
    )
  })

  test('differs: no attribute can add another, or a header line', () => {
    const parsed = JSON.parse('{"path":"/","__proto__":{"domain":"example.test"}}')
    for (const own of [
      { path: '/; Max-Age=0' },
      { path: '/\r\nX: 1' },
      parsed,
      Object.assign({}, parsed),
    ]) {
      expect(observe(() => set('a', '1', own)).written).toEqual([
        expect.stringMatching(/^a=1; path=\/$/i),
      ])
    }
  })

  test('differs: a document.cookie that throws reads as empty', (context) => {
    context.onTestFinished(() => delete document.cookie)
    blockCookies()
    set('a', '1')
    expect(getAll()).toEqual({})
    expect(api(theirs).getAll).toThrow('Sandboxed')
  })
}
