// @vitest-environment node
// What the compiler says of a wrong call of a hook, and what must still compile.
import { beforeAll, describe, expect, test } from 'vitest'
import { compile } from '../helpers/compile.ts'

const NEEDS_CODEC = /not text needs a codec: boolean\(\), number\(\) or json\(\)/

/** A call, the text that the error underlines, and what it says. */
const MISTAKES = [
  ["use('open', { default: true })", 'default', NEEDS_CODEC],
  ["use('count', { default: 0 })", 'default', NEEDS_CODEC],
  ["use('prefs', { default: { size: 1 } })", /default|size/, NEEDS_CODEC],
  ["use('list', { default: () => [] })", /default|\[\]/, NEEDS_CODEC],
  ["use('a', { expires: '7d' })", 'expires', /'string' is not assignable to .*number \| Date/],
  ["use('a', { default: 'en', maxAge: '60' })", 'maxAge', /'string' is not assignable to .*number/],
  ["use('a', { watch: true })", 'watch', /'watch' does not exist/],
  ["use('a', { sameSite: 'loose' })", 'sameSite', /"loose"/],
  ["use('a', { codec: number, default: 0 })", /codec|number/, /Codec<number>/],
  ["use('a', { codec: number(), default: '0' })", 'default', /'string' is not assignable.*number/],
  ["use('a', { codec: oneOf('x', 'y'), default: 'z' })", 'default', /"z".*"x" \| "y"/],
  ["use<boolean>('a', { default: true })", '{ default: true }', /'codec' is missing/],
  ["use<boolean>('a')", "'a'", /Give a codec/],
  ["use<string>('a')", "'a'", /for text leave it out/],
  ["use(theme, { default: 'sepia' })", 'default', /"sepia"/],
  ["use(theme, { expires: '7d' })", 'expires', /'string' is not assignable/],
  ['use(7)', '7', /'(7|number)' is not assignable/],
]

const WRAPPERS = `
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
  const forward = (...args: Parameters<typeof use>): ReturnType<typeof use> => use(...args)
  forward(theme, { expires: 1 })
  const typed = (...args: Parameters<typeof use<number>>) => use(...args)
  const result: Same<ReturnType<typeof typed>, ReturnType<typeof use<number>>> = true
  const options: Parameters<typeof use>[1] = { maxAge: 1 }
  declare const anything: any
  const loose: Same<ReturnType<typeof fromAny>, ReturnType<typeof fromText>> = true
  function fromAny() { return use(anything, { default: anything as string }) }
  function fromText() { return use('a', { default: 'en' }) }
  void [forward, result, options, loose]`

const hooks = {
  'React useCookie': "useCookie as use } from 'livejar/react'",
  'React useCookieDraft': "useCookieDraft as use } from 'livejar/react'",
  'Vue useCookie': "useCookie as use } from 'livejar/vue'",
  'Vue useCookieDraft': "useCookieDraft as use } from 'livejar/vue'",
  'Nuxt useLiveCookie': "useLiveCookie as use } from './vue/nuxt/runtime/composables.js'",
}

const programFor = (hook) => `import { ${hook}
  import { defineCookie, number, oneOf } from 'livejar'
  const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })
  ${WRAPPERS}\n${MISTAKES.map(([call]) => call).join('\n')}`

let results
beforeAll(() => void (results = compile(Object.values(hooks).map(programFor))))

describe.each(Object.keys(hooks).map((name, index) => [name, index]))('%s', (_, index) => {
  test('each mistake has an error, and a wrapper has none', () => {
    const lines = new Set(results[index].map(({ line }) => line))
    expect([...lines]).toEqual(MISTAKES.map(([call]) => call))
  })

  test.each(MISTAKES)('%s', (call, place, message) => {
    const error = results[index].find(({ line }) => line === call)
    expect(error.place).toMatch(
      typeof place === 'string' ? place : new RegExp(`^(${place.source})$`),
    )
    expect(error.message).toMatch(message)
  })
})
