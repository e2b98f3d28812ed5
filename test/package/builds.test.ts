// @vitest-environment node
import { JSDOM } from 'jsdom'
import * as react from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { bundle } from '../helpers/bundle.ts'

test.each(['react', 'vue'])(
  "a bundle of %s's useCookie holds none of the other hooks",
  (binding) => {
    const modules = (name) =>
      bundle(`export { ${name} } from 'livejar/${binding}'`, {
        external: ['react', 'vue'],
        format: 'esm',
      })
    const trace = /function (trySave|useCookiesReady|showTheme)\(|var useCookieDraft =/g
    expect(
      modules('useCookie, useCookieDraft, useCookiesReady, useTheme').match(trace),
    ).toHaveLength(4)
    expect(modules('useCookie').match(trace)).toBeNull()
  },
)

test('two copies of the library act as one', (context) => {
  const code = bundle("export * from 'livejar'; export * from 'livejar/react'", {
    format: 'cjs',
    external: ['react'],
  })
  const [one, other] = [1, 2].map(() => {
    const module = {}
    new Function('module', 'require', code)(module, () => react)
    return module.exports
  })
  expect(one.setCookie).not.toBe(other.setCookie)
  expect(() => one.encode('', '')).toThrow(other.CookieError)

  const Lang = () => other.useCookie('lang')[0]
  const provided = { initial: { lang: 'fr' } }
  const tree = react.createElement(one.CookiesProvider, provided, react.createElement(Lang))
  expect(renderToString(tree)).toBe('fr')

  globalThis.document = new JSDOM('', { url: 'http://localhost/' }).window.document
  context.onTestFinished(() => delete globalThis.document)
  const heard = []
  context.onTestFinished(one.cookies.subscribe('a', ({ value }) => heard.push(value)))
  other.setCookie('a', '1')
  other.cookies.set('a', '2')
  expect(heard).toEqual(['1', '2'])
})
