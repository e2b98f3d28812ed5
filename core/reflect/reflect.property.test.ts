import fc from 'fast-check'
import {
  boolean,
  cookies,
  createMemoryJar,
  defineCookie,
  formEncoding,
  json,
  number,
  oneOf,
  reflect,
  reflectScript,
} from 'livejar'
import { createHash } from 'node:crypto'
import { afterEach, expect, test, vi } from 'vitest'
import { anyJunk, anyName } from '../../test/helpers/arbitraries.ts'
import { withCode } from '../../test/suites/jarSuite.ts'
import { blockCookies, resetPageAfterEach } from '../../test/helpers/page.ts'

resetPageAfterEach()
const html = document.documentElement
afterEach(() => html.getAttributeNames().forEach((name) => html.removeAttribute(name)))

const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })

/** Runs a script on an element of its own, with this text as `document.cookie`. */
function run(script, cookie, className = '') {
  const documentElement = Object.assign(document.createElement('html'), { className })
  new Function('document', script)({ cookie, documentElement })
  return documentElement
}

const name = fc.oneof(
  fc.constantFrom('a', 'a b', '__Host-a', '__Host-Http-a', '%5F_Host-a', '%41', 'é'),
  anyName,
)
const options = fc.oneof(
  fc.record({ default: anyJunk }, { requiredKeys: [] }),
  fc.record({ codec: fc.constant(boolean()), default: fc.boolean() }, { requiredKeys: ['codec'] }),
  fc.record(
    { codec: anyJunk.map((text) => oneOf('dark', '', 'é', text)), default: fc.constant('dark') },
    { requiredKeys: ['codec'] },
  ),
)
const escapeAt = (text, at) =>
  text.replace(/[!-~]/g, (letter, index) =>
    index === at ? `%${letter.charCodeAt(0).toString(16)}` : letter,
  )
const space = fc.constantFrom('', '', ' ', '\t ', '\u00a0')
const value = fc.oneof(
  fc.constantFrom(
    'dark',
    '"dark"',
    '%64ark',
    '%C3%A9',
    '%E0%64',
    'TRUE',
    '0',
    '"',
    '""',
    '"a"b"',
    '',
  ),
  anyJunk,
)
const spelling = fc.constantFrom(
  (name) => name,
  (name) => name,
  encodeURIComponent,
  escapeAt,
  () => 'other',
)
const pair = fc.tuple(
  space,
  spelling,
  fc.nat(9),
  space,
  fc.constantFrom('=', '=', '=', ''),
  space,
  value,
  space,
)

test('the script reads any cookie text as a jar does, and cannot end its element', () => {
  let found = 0
  fc.assert(
    fc.property(name, options, fc.array(pair, { maxLength: 3 }), (name, options, pairs) => {
      const cookie = defineCookie(name, options)
      const header = pairs
        .map(([lead, spell, at, ...rest]) => lead + spell(name, at) + rest.join(''))
        .join(';')
      const value = createMemoryJar(header).get(cookie)
      if (value !== cookie.default) found++
      const script = reflectScript(cookie, { attribute: 'data-x' })
      expect(script).toMatch(/^[ -;=-~]+$/)
      expect(run(script, header).dataset.x).toBe(value?.toString())
      const classes = [
        ...run(reflectScript(cookie, { attribute: 'class' }), header, 'own-class').classList,
      ]
      expect(classes).toEqual(['own-class', ...(/^\S+$/.test(value ?? '') ? [String(value)] : [])])
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 5 },
  )
  expect(found).toBeGreaterThan(50)
})

test("a theme's script is under 400 B, and leaves no global", () => {
  const script = reflectScript(theme)
  expect(script.length).toBeLessThan(400)
  const before = Object.keys(globalThis)
  blockCookies()
  ;(0, eval)(script)
  expect([html.dataset.theme, Object.keys(globalThis)]).toEqual(['light', before])
})

test("the script takes away the class of the HTML's own value", () => {
  const script = reflectScript(theme, { attribute: 'class' })
  expect(run(script, 'theme=dark', 'js light').className).toBe('js dark')
})

test.each([
  { codec: json() },
  { codec: number() },
  { codec: { ...oneOf('a'), parse: String } },
  { encoding: formEncoding },
  { default: () => 'made' },
])('no script is made for %o', (options) => {
  expect(() => reflectScript(defineCookie('a', options))).toThrow(withCode('invalid-value'))
})

test.each(['onload', 'STYLE', 'a b', '"><script>', ''])(
  'the attribute %j is refused',
  (attribute) => {
    for (const action of [reflect, reflectScript]) {
      expect(() => action('a', { attribute })).toThrow(withCode('invalid-attribute'))
    }
  },
)

test('reflect follows the cookie until it is stopped', () => {
  const stop = reflect('lang')
  const seen = [html.dataset.lang]
  for (const change of [
    () => cookies.set('lang', 'fr'),
    () => cookies.remove('lang'),
    () => (stop(), cookies.set('lang', 'de')),
  ]) {
    change()
    seen.push(html.dataset.lang)
  }
  expect(seen).toEqual([undefined, 'fr', undefined, undefined])
})

test("as a class, the value replaces the last one, and never one of the page's own", (context) => {
  html.className = 'js plain'
  cookies.set('skin', 'sea')
  context.onTestFinished(
    reflect(defineCookie('skin', { default: 'plain' }), { attribute: 'class' }),
  )
  const after = (text) => (cookies.set('skin', text), html.className)
  expect(['sea', 'js', 'two words', 'sand'].map(after)).toEqual(['js sea', 'js', 'js', 'js sand'])
})

test.each([
  ['at once', (undo) => undo(), 12],
  ['in a timer', (undo) => setTimeout(undo, 20), 102],
])(
  'reflect gives way to a writer that undoes it %s, and shows the next change',
  async (_, when, most) => {
    vi.useFakeTimers()
    let rounds = 0
    const rival = new MutationObserver(() => {
      if (html.dataset.lang !== 'rival') when(() => (rounds++, (html.dataset.lang = 'rival')))
    })
    rival.observe(html, { attributes: true })
    const stop = reflect(defineCookie('lang', { default: 'en' }))
    await vi.advanceTimersByTimeAsync(10_000)
    expect([html.dataset.lang, rounds > 1, rounds <= most]).toEqual(['rival', true, true])
    rival.disconnect()
    html.dataset.lang = 'once'
    await vi.advanceTimersByTimeAsync(0)
    expect(html.dataset.lang).toBe('en')
    stop()
  },
)

test('without system, the script is the text that 868d2a3 gave, so its hash holds', () => {
  const hashOf = (options) =>
    createHash('sha256').update(reflectScript(theme, options)).digest('hex')
  expect([{}, { attribute: 'class' }].map(hashOf)).toEqual([
    'a264889b84939a96e890e2d0db497d7ea8d3a0010c0e0cf2c4c6cf1ef825618f',
    'c78a4dfa345e6648866656f49cac0d69818d7dc89bec429a388b1b110e484344',
  ])
})

test("other code's many changes of another class do not wear reflect out", async (context) => {
  vi.useFakeTimers()
  context.onTestFinished(reflect(theme, { attribute: 'class' }))
  for (let count = 0; count < 120; count++) {
    html.classList.toggle('scrolling')
    await vi.advanceTimersByTimeAsync(16)
  }
  await vi.advanceTimersByTimeAsync(350)
  html.className = 'font'
  await vi.advanceTimersByTimeAsync(0)
  expect(html.className).toBe('font light')
})

test('with no MutationObserver, reflect still follows the cookie', (context) => {
  vi.stubGlobal('MutationObserver', undefined)
  context.onTestFinished(reflect(theme))
  cookies.set(theme, 'dark')
  expect(html.dataset.theme).toBe('dark')
})
